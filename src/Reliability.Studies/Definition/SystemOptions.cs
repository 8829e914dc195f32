using Reliability.Core.Model;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.Definition;

/// <summary>The settings that change a study's power system before anything is computed.</summary>
internal sealed record SystemOptions
{
    private const double LargestScale = 1e6;
    private const int MostTiers = 9;
    private const double RoundingOfShares = 1e-6;

    public required double LoadScale { get; init; }

    public required double CapacityScale { get; init; }

    public required double RatingScale { get; init; }

    public required double OutageScale { get; init; }

    public required BranchRating Rating { get; init; }

    public required LoadShape LoadShape { get; init; }

    public required Portfolio Portfolio { get; init; }

    /// <summary>The shares of every bus's load, from the first to be shed. It is null if loads are not split.</summary>
    public required double[]? LoadTiers { get; init; }

    public static SystemOptions Parse(SettingsReview review)
    {
        StudySettings settings = review.Settings;
        review.CheckChoice<BranchRating>("rating", settings.Rating, "a rating");
        review.CheckChoice<LoadShape>("loadShape", settings.LoadShape, "a load shape");
        return new()
        {
            LoadScale = Scale(review, "loadScale", settings.LoadScale),
            CapacityScale = Scale(review, "capacityScale", settings.CapacityScale),
            RatingScale = Scale(review, "ratingScale", settings.RatingScale),
            OutageScale = ParseOutageScale(review),
            Rating = settings.Rating,
            LoadShape = settings.LoadShape,
            Portfolio = Portfolio.Parse(review),
            LoadTiers = ParseTiers(review),
        };
    }

    public PowerSystem ApplyTo(PowerSystem system)
    {
        system = system
            .Without(Portfolio.Without)
            .ScaleLoad(LoadScale)
            .ScaleCapacity(CapacityScale)
            .ScaleOutages(OutageScale)
            .WithRatings(branch => RatingScale * RatingMw(branch));
        if (LoadShape == LoadShape.ConstantPeak)
            system = system.AtConstantPeak();
        system = Portfolio.AddTo(system);
        return LoadTiers is null ? system : system.InTiers(LoadTiers);
    }

    private static double Scale(SettingsReview review, string key, double scale)
    {
        review.RejectIf(
            scale is not (> 0 and <= LargestScale),
            key,
            Invariant($"{scale} is not above 0 and at most {LargestScale}.")
        );
        return scale;
    }

    private static double ParseOutageScale(SettingsReview review)
    {
        double scale = review.Settings.OutageScale;
        if (scale is not (>= 0 and <= LargestScale))
        {
            review.Reject("outageScale", Invariant($"{scale} is not between 0 and {LargestScale}."));
        }
        else if (review.System?.Generators.FirstOrDefault(unit => ImpairedShare(unit) * scale >= 1) is Generator unit)
        {
            review.Reject(
                "outageScale",
                Invariant($"{scale} would raise the unavailability of unit {unit.Id} ")
                    + Invariant($"from {ImpairedShare(unit):G3} to 1 or more.")
            );
        }
        return scale;
    }

    private static double ImpairedShare(Generator unit) =>
        (unit.Outage?.Unavailability ?? 0) + unit.Derates.Sum(derate => derate.Probability);

    private static double[]? ParseTiers(SettingsReview review)
    {
        if (review.Settings.LoadTiers is not string list)
            return null;
        double[] shares = SettingLists.Numbers(list);
        bool addUp = Math.Abs(shares.Sum() - 1) < RoundingOfShares;
        if (shares.Length is > 1 and <= MostTiers && shares.All(share => share > 0) && addUp)
            return shares;
        review.Reject("loadTiers", $"\"{list}\" is not two to nine shares that add up to 1, such as 0.25,0.25,0.5.");
        return null;
    }

    private double RatingMw(Branch branch) =>
        Rating switch
        {
            BranchRating.ShortTerm => branch.ShortTermMw ?? branch.LongTermMw ?? branch.RatingMw,
            BranchRating.LongTerm => branch.LongTermMw ?? branch.RatingMw,
            _ => branch.RatingMw,
        };
}
