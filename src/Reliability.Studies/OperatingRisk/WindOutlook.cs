using Reliability.Core.Model;
using Reliability.Core.Operating;

namespace Reliability.Studies.OperatingRisk;

/// <summary>Says how the wind may drop within the lead time: as the settings give it, or as the series show.</summary>
internal sealed class WindOutlook(PowerSystem system, WindOptions options, double leadHours)
{
    // The series are hourly, so the lead time is rounded up.
    private WindHistory History => field ??= new(system, (int)Math.Ceiling(leadHours));

    /// <summary>The drops from a present output, with the hours that they were estimated from if they were.</summary>
    public (WindDisturbance Wind, WindSample? Sample) From(double outputMw)
    {
        if (outputMw == 0)
            return (WindDisturbance.None, null);
        if (options.DropProbabilities is not null)
        {
            WindDisturbance given = WindDisturbance.Even(outputMw, options.DropProbabilities);
            return (options.States is int count ? given.Apportion(count) : given, null);
        }

        if (History.IsEmpty)
        {
            const string Cause =
                "The table availability has no hour with some output and another one lead time later, "
                + "so it cannot show how the wind drops. Give a longer series, or windDrops.";
            throw new InvalidStudyException([new(Cause)]);
        }
        WindSample sample = History.Near(outputMw);
        return (sample.Disturbance.Apportion(options.States ?? History.SturgesClasses), sample);
    }
}
