using Reliability.Core.Model;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>
/// The feeders and local units of a load pocket, with the feeders as reliable as gives a wanted risk.
/// </summary>
internal sealed record PocketDesign
{
    private const double LeastUnavailability = 3e-6;
    private const double MostUnavailability = 0.02;
    private const int MostTries = 40;

    public required int Feeders { get; init; }

    /// <summary>The rating of each feeder.</summary>
    public required double RatingMw { get; init; }

    /// <summary>A weak path beside the feeders, if there is one.</summary>
    public required WeakPath? Bypass { get; init; }

    public required HourRange? FeederMaintenance { get; init; }

    public required int Units { get; init; }

    public required double UnitMw { get; init; }

    public required double UnitUnavailability { get; init; }

    public double FeederUnavailability { get; private init; }

    /// <param name="ReactanceRatio">Its reactance over a feeder's.</param>
    /// <param name="RatingMw">The rating of its weakest branch.</param>
    public sealed record WeakPath(double ReactanceRatio, double RatingMw);

    /// <summary>
    /// Draws designs until one gives the risk with plausible feeders. Failing that, the last comes as near as it can.
    /// </summary>
    public static PocketDesign Draw(Sketch sketch, Bus pocket, Feed feed)
    {
        Spread load = sketch.Climate.LoadOf(pocket);
        double wantedMw = sketch.DrawRiskMw();
        for (int tries = 1; ; tries++)
        {
            PocketDesign design = DrawAny(sketch, pocket.PeakLoadMw, load.HighestMw, feed);
            bool fits = RiskMw(LeastUnavailability) <= wantedMw && wantedMw <= RiskMw(MostUnavailability);
            if (fits || tries == MostTries)
                return design with
                {
                    FeederUnavailability = Spread.Solve(RiskMw, wantedMw, LeastUnavailability, MostUnavailability),
                };

            double RiskMw(double unavailability) => design.RoughRiskMw(load, unavailability, sketch.Climate.Hours);
        }
    }

    private static PocketDesign DrawAny(Sketch sketch, double usualPeakMw, double highestMw, Feed feed)
    {
        Dice dice = sketch.Dice;
        int feeders = feed switch
        {
            Feed.Looped => dice.OneOf(2, 2, 3),
            Feed.Unequal => dice.OneOf(2, 2, 3, 4),
            Feed.Bypassed => dice.OneOf(1, 2, 2, 3),
            _ => dice.OneOf(1, 1, 2, 2, 2, 3, 3, 4),
        };

        // A pocket that was planned for the usual peak needs more feeders in a harsh year than in any other.
        double plannedMw = dice.OneOf(1.05 * highestMw, 1.03 * usualPeakMw, 0.9 * usualPeakMw);
        int needed = dice.Chance(0.6) ? 1 : dice.Whole(1, Math.Max(1, feeders - 1));
        int units = dice.OneOf(0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 6);
        bool canSpareFeeder = feeders > 1 || units > 0;
        return new()
        {
            Feeders = feeders,
            RatingMw = feed is Feed.Looped or Feed.Bypassed ? 1.5 * highestMw : plannedMw / needed,
            Bypass = feed == Feed.Bypassed ? DrawBypass(dice, feeders, usualPeakMw) : null,
            FeederMaintenance = canSpareFeeder && dice.Chance(0.25) ? sketch.Climate.DrawMaintenance() : null,
            Units = units,
            UnitMw = plannedMw * dice.OneOf(1, 1, 0.5) / dice.Whole(1, Math.Max(1, units)),
            UnitUnavailability = dice.Between(0.004, 0.1),
        };
    }

    /// <summary>
    /// It takes more of the flow than it can bear once a feeder or two are out, though the rest have room.
    /// </summary>
    private static WeakPath DrawBypass(Dice dice, int feeders, double usualPeakMw)
    {
        double reactanceRatio = dice.Between(1, 5);
        int feedersLeft = dice.Whole(Math.Min(1, feeders - 1), feeders - 1);
        double importMw = usualPeakMw * dice.Between(0.7, 1.05);
        return new(reactanceRatio, importMw / (1 + feedersLeft * reactanceRatio));
    }

    private double ImportMw(int feedersIn) =>
        Bypass is null
            ? feedersIn * RatingMw
            : Math.Min(
                Bypass.RatingMw * (1 + feedersIn * Bypass.ReactanceRatio),
                feedersIn * RatingMw + Bypass.RatingMw
            );

    private double RoughRiskMw(Spread load, double feederUnavailability, int hoursPerYear)
    {
        Spread local = Spread.Of(Units, UnitUnavailability, unitsIn => unitsIn * UnitMw);
        double shareInMaintenance = (double)(FeederMaintenance?.Count ?? 0) / hoursPerYear;
        return (1 - shareInMaintenance) * RiskWith(Feeders) + shareInMaintenance * RiskWith(Feeders - 1);

        double RiskWith(int feeders) =>
            load.MeanExcessMw(Spread.Of(feeders, feederUnavailability, ImportMw).Plus(local));
    }
}
