namespace Reliability.Core.Estimation.Search;

/// <summary>What a state would shed if it lasted all year.</summary>
/// <param name="LossShare">The share of the time in which it sheds.</param>
/// <param name="MeanShedMw">The mean over all hours, with loss or without.</param>
/// <param name="MostShedMw">The shed in its worst hour.</param>
/// <param name="Evaluations">The hours that had to be solved to learn this.</param>
internal readonly record struct StateRisk(double LossShare, double MeanShedMw, double MostShedMw, long Evaluations)
{
    public bool Fails => MostShedMw > 0;

    /// <summary>Whether it has no AC solution in some hour.</summary>
    public bool IsUnsolvable { get; init; }

    /// <summary>Joins the risks of one state in two separate sets of hours.</summary>
    public static StateRisk operator +(StateRisk a, StateRisk b) =>
        new(
            a.LossShare + b.LossShare,
            a.MeanShedMw + b.MeanShedMw,
            Math.Max(a.MostShedMw, b.MostShedMw),
            a.Evaluations + b.Evaluations
        )
        {
            IsUnsolvable = a.IsUnsolvable || b.IsUnsolvable,
        };
}
