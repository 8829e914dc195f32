using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Capacity;

/// <summary>A search, put as: for how many MW does the risk of a family of systems equal a target?</summary>
internal sealed record CapacityQuestion
{
    // These are all shares or multiples of the peak load.
    private const double LeastNameplate = 1e-4;
    private const double MostNameplate = 10;
    private const double UsualStep = 0.05;
    private const double MostLoadRemoved = 0.99;
    private const double LeastPeak = 0.01;
    private const double MostAdded = 20;

    /// <summary>The system at so many MW.</summary>
    public required Func<double, PowerSystem> Family { get; init; }

    /// <summary>1 if more MW bring more risk, and -1 if less.</summary>
    public required int Direction { get; init; }

    public required Metric Metric { get; init; }

    /// <summary>The system whose risk is the target. It is null if a criterion's limit is.</summary>
    public PowerSystem? Reference { get; init; }

    public double Limit { get; init; }

    /// <summary>The nameplate of what is valued, or a usual step.</summary>
    public required double ScaleMw { get; init; }

    /// <summary>The MW that the search may try, and where it starts.</summary>
    public required (double Least, double Start, double Most) RangeMw { get; init; }

    public required double PeakMw { get; init; }

    /// <summary>LOLE jumps wherever some state of some hour starts to lose load. EENS has no jumps.</summary>
    public bool MovesInSteps => Metric == Metric.Lole;

    public double[] FirstTriesMw => [RangeMw.Start, RangeMw.Start + ScaleMw];

    /// <exception cref="InvalidStudyException">
    /// The study lacks the load or the criterion that its measure needs.
    /// </exception>
    public static CapacityQuestion Of(StudyContext context, CapacityOptions options)
    {
        PowerSystem whole = context.Case.System;
        double peakMw = whole.PeakLoadMw();
        if (peakMw <= 0)
            throw new InvalidStudyException([new("The system has no load to grow or to serve.")]);

        CapacityQuestion growingLoad = new()
        {
            Family = mw => options.Growth == Growth.Uniform ? whole.AddLoad(mw) : whole.ScaleLoad(1 + mw / peakMw),
            Direction = 1,
            Metric = MetricOf(context.Study, options),
            ScaleMw = UsualStep * peakMw,
            RangeMw = (-MostLoadRemoved * peakMw, 0, MostAdded * peakMw),
            PeakMw = peakMw,
        };
        return options.Measure is Measure.Elcc or Measure.Efc
            ? growingLoad.AsWorthOf(context.Changes.Portfolio.Valued, whole, options.Measure)
            : growingLoad.AsMeetingCriterion(context.Study, whole, options.Measure);
    }

    /// <summary>The index that the search holds.</summary>
    public double IndexOf(Loss loss) => Metric == Metric.Lole ? loss.Hours : loss.EnergyMwh;

    /// <summary>By default it is LOLE, unless the only criterion to meet is on EENS.</summary>
    private static Metric MetricOf(Study study, CapacityOptions options)
    {
        bool limitsEensAlone = LimitOf(study, Metric.Lole) is null && LimitOf(study, Metric.Eens) is not null;
        return options.Metric ?? (options.MeetsCriterion && limitsEensAlone ? Metric.Eens : Metric.Lole);
    }

    private static double? LimitOf(Study study, Metric metric) =>
        study.Criteria.FirstOrDefault(criterion => criterion.Index == KeyOf(metric))?.Limit;

    private static string KeyOf(Metric metric) => metric == Metric.Lole ? "loleHoursPerYear" : "eensMwhPerYear";

    private CapacityQuestion AsWorthOf(string[] valued, PowerSystem whole, Measure measure)
    {
        (string Id, string? Bus, double Mw)[] resources =
        [
            .. whole.Equipment().Where(item => valued.Contains(item.Id)),
        ];
        double nameplateMw = Math.Clamp(
            resources.Sum(item => item.Mw),
            LeastNameplate * PeakMw,
            MostNameplate * PeakMw
        );
        PowerSystem without = whole.Without(valued);
        if (measure == Measure.Elcc)
            return this with { Reference = without, ScaleMw = nameplateMw };

        string?[] buses = [.. resources.Select(item => item.Bus).Distinct()];
        string? onlyBus = buses.Length == 1 ? buses[0] : null;
        return this with
        {
            Reference = whole,
            ScaleMw = nameplateMw,
            Direction = -1,
            Family = mw => without.AddFirm(mw, onlyBus),
        };
    }

    private CapacityQuestion AsMeetingCriterion(Study study, PowerSystem whole, Measure measure)
    {
        if (LimitOf(study, Metric) is not double limit)
        {
            string example = $"\"criteria\": {{ \"{KeyOf(Metric)}\": 2.4 }}";
            throw new InvalidStudyException([
                new($"The measure {EnumNames.Of(measure)} needs a criterion in the study file, such as {example}."),
            ]);
        }

        if (measure == Measure.PeakLoad)
            return this with
            {
                Limit = limit,
                Family = mw => Family(mw - PeakMw),
                RangeMw = (LeastPeak * PeakMw, PeakMw, RangeMw.Most),
            };
        return this with
        {
            Limit = limit,
            Direction = -1,
            Family = mw => whole.AddFirm(mw, bus: null),
            RangeMw = (-RangeMw.Most, 0, RangeMw.Most),
        };
    }
}
