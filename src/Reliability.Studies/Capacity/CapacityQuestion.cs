using Reliability.Core.Model;
using Reliability.Studies.Definition;

namespace Reliability.Studies.Capacity;

/// <summary>A search, put as: for how many MW does the risk of a family of systems equal a target?</summary>
internal sealed record CapacityQuestion
{
    /// <summary>The system at so many MW.</summary>
    public required Func<double, PowerSystem> Family { get; init; }

    /// <summary>1 if more MW bring more risk, and -1 if less.</summary>
    public required int Direction { get; init; }

    /// <summary>The system whose risk is the target; null if a criterion's limit is.</summary>
    public PowerSystem? Reference { get; init; }

    public double Limit { get; init; }

    /// <summary>The nameplate of what is valued, or a usual step.</summary>
    public required double ScaleMw { get; init; }

    /// <summary>The MW that the search may try, and where it starts.</summary>
    public required (double Least, double Start, double Most) RangeMw { get; init; }

    public required double PeakMw { get; init; }

    public static Metric MetricOf(Study study) =>
        study.Settings.Metric
        ?? (
            study.Settings.Measure is Measure.PeakLoad or Measure.FirmCapacity
            && LimitOf(study, Metric.Lole) is null
            && LimitOf(study, Metric.Eens) is not null
                ? Metric.Eens
                : Metric.Lole
        );

    /// <exception cref="InvalidStudyException">The study lacks the load or the criterion that its measure needs.</exception>
    public static CapacityQuestion Of(Study study)
    {
        PowerSystem whole = study.Scaled();
        string[] valued = new Portfolio(study.Settings).Valued();
        double peakMw = whole.PeakLoadMw();
        if (!(peakMw > 0))
            throw new InvalidStudyException([new("The system has no load to grow or to serve.")]);

        (string Id, string? Bus, double Mw)[] resources =
        [
            .. whole.Equipment().Where(item => valued.Contains(item.Id)),
        ];
        double nameplateMw = Math.Clamp(resources.Sum(item => item.Mw), 1e-4 * peakMw, 10 * peakMw);
        string? bus = resources.Select(item => item.Bus).Distinct().ToArray() is [string only] ? only : null;
        Growth growth = study.Settings.Growth
            ?? (study.Settings.Measure == Measure.PeakLoad ? Growth.Peak : Growth.Uniform);
        (double Least, double Start, double Most) range = (-0.99 * peakMw, 0, 20 * peakMw);
        CapacityQuestion grown = new()
        {
            Family = mw => Grow(whole, mw),
            Direction = 1,
            ScaleMw = 0.05 * peakMw,
            RangeMw = range,
            PeakMw = peakMw,
        };
        return study.Settings.Measure switch
        {
            Measure.Elcc => grown with { Reference = whole.Without(valued), ScaleMw = nameplateMw },
            Measure.Efc => grown with
            {
                Reference = whole,
                ScaleMw = nameplateMw,
                Direction = -1,
                Family = mw => whole.Without(valued).AddFirm(mw, bus),
            },
            Measure.PeakLoad => grown with
            {
                Limit = RequireLimit(study),
                Family = mw => Grow(whole, mw - peakMw),
                RangeMw = (0.01 * peakMw, peakMw, range.Most),
            },
            _ => grown with
            {
                Limit = RequireLimit(study),
                Direction = -1,
                Family = mw => whole.AddFirm(mw, null),
                RangeMw = (-range.Most, 0, range.Most),
            },
        };

        PowerSystem Grow(PowerSystem system, double mw) =>
            growth == Growth.Uniform ? system.AddLoad(mw) : system.ScaleLoad(1 + mw / peakMw);
    }

    private static double? LimitOf(Study study, Metric metric) =>
        study.Criteria.FirstOrDefault(criterion => criterion.Index == KeyOf(metric))?.Limit;

    private static double RequireLimit(Study study) =>
        LimitOf(study, MetricOf(study))
        ?? throw new InvalidStudyException([
            new(
                $"The measure {EnumNames.Of(study.Settings.Measure!.Value)} needs a criterion in the study file, such as \"criteria\": {{ \"{KeyOf(MetricOf(study))}\": 2.4 }}."
            ),
        ]);

    private static string KeyOf(Metric metric) => metric == Metric.Lole ? "loleHoursPerYear" : "eensMwhPerYear";
}
