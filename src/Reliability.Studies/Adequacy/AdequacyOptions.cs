using Reliability.Core.Simulation;
using Reliability.Studies.Analyses;
using Reliability.Studies.Limitations;
using Reliability.Studies.Methods;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Adequacy;

/// <summary>How the indices are to be found, and what else is wanted with them.</summary>
internal sealed record AdequacyOptions(EstimationMethod Method, IReadOnlyList<IStudyAnalysis> Analyses)
{
    /// <summary>What the main run must observe.</summary>
    public IAnalysis[] Observed => [.. Analyses.Select(analysis => analysis.Observed).OfType<IAnalysis>()];

    /// <summary>The method that will do the work on a study.</summary>
    /// <exception cref="InvalidStudyException">That method, or an analysis, cannot hold the system.</exception>
    public EstimationMethod MethodFor(StudyContext context)
    {
        foreach (IStudyAnalysis analysis in Analyses)
            analysis.MustHold(context.Case);
        EstimationMethod method = Method.SettleFor(context);

        // A study is handed on only to a method that is known to hold it.
        if (method == Method)
            method.MustHold(context.Case);
        if (DrawsHistories(method))
            Histories.Drawing.MustHold(context.Case);
        return method;
    }

    /// <summary>Whether the study follows each failure and repair through time, once its method is settled.</summary>
    public bool DrawsHistories(EstimationMethod settled) =>
        settled.DrawsHistories || Analyses.Any(analysis => analysis.DrawsHistories);
}
