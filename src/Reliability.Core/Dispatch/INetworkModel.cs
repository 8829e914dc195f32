using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch;

/// <summary>
/// How power gets from the units of one grid to its loads. This is all that the loops and the estimators know of a
/// network model. Safe for many threads.
/// </summary>
internal interface INetworkModel
{
    Grid Grid { get; }

    /// <summary>False for a copper plate, where no outage of a branch can matter.</summary>
    bool LimitsFlows { get; }

    /// <summary>
    /// Whether the units must also cover losses. If not, the least shed is a linear program in the loads, and it is
    /// never below that of a copper plate.
    /// </summary>
    bool HasLosses => false;

    /// <summary>
    /// Whether no proof covers more than one hour's load, so that every change of load or state costs a solve. The
    /// methods then take few states, and choose them with more care.
    /// </summary>
    bool HasCostlyStates => false;

    /// <summary>Null unless flows follow the DC power flow.</summary>
    FlowFactors? Factors => null;

    WorkForecast Forecast { get; }

    StateEvaluator NewEvaluator();

    /// <summary>Null unless the model can clear a year's spans before any evaluator follows them.</summary>
    ISpanScreen? NewScreen() => null;

    /// <summary>An evaluator that hands every state to the solver, against which the shortcuts are checked.</summary>
    StateEvaluator NewPlainEvaluator() => NewEvaluator();

    /// <summary>A far cheaper model of the same grid to guide training, or null if this one is cheap enough.</summary>
    INetworkModel? NewGuide() => null;
}
