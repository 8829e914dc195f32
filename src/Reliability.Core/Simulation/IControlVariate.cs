using Reliability.Core.Dispatch;
using Reliability.Core.Model;

namespace Reliability.Core.Simulation;

/// <summary>
/// A simpler system whose mean loss is known exactly. A simulation follows it beside the real one, so that only the
/// difference between the two has a sampling error.
/// </summary>
internal interface IControlVariate
{
    /// <summary>Its exact mean loss in a year.</summary>
    Loss Mean { get; }

    /// <summary>Whether it is the real system itself, so that there is no difference to find.</summary>
    bool IsExact { get; }

    /// <summary>The load that it adds in every hour, to stand for a network's losses.</summary>
    double AllowanceMw { get; }

    /// <summary>Whether it can shed load while the real system sheds none.</summary>
    bool CanShedAlone { get; }

    /// <summary>Its exact mean loss in a year that has some weather.</summary>
    Loss MeanGiven(WeatherSeries weather);

    double ShedMw(SystemState state, int hour);
}
