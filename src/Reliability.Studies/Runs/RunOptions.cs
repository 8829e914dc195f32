using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.Runs;

/// <summary>The settings that say which years a run draws, and when it stops.</summary>
internal sealed record RunOptions
{
    private const int MostYears = 1_000_000_000;
    private const double MostLoadUncertainty = 0.3;
    private const double MostSeconds = 1e8;

    public required long Seed { get; init; }

    public required double LoadUncertainty { get; init; }

    public required double Cov { get; init; }

    /// <summary>If this is set, a run takes exactly so many years.</summary>
    public required int? FixedYears { get; init; }

    public required int MaxYears { get; init; }

    public required double? MaxSeconds { get; init; }

    /// <summary>Whether the runs serve a search for MW, which pairs many systems year by year.</summary>
    public required bool IsSearch { get; init; }

    /// <summary>The most years that a run may take.</summary>
    public int YearLimit => FixedYears ?? MaxYears;

    public static RunOptions Parse(SettingsReview review)
    {
        StudySettings settings = review.Settings;
        review.RejectIf(
            settings.LoadUncertainty is not (>= 0 and <= MostLoadUncertainty),
            "loadUncertainty",
            Invariant(
                $"{settings.LoadUncertainty} is not between 0 and 0.3. A standard deviation of 2 % is written 0.02."
            )
        );
        review.RejectIf(
            settings.Cov is not (> 0 and < 1),
            "cov",
            Invariant($"{settings.Cov} is not between 0 and 1. A target of 2 % is written 0.02.")
        );
        review.CheckCount("years", settings.Years, MostYears);
        review.CheckCount("maxYears", settings.MaxYears, MostYears);
        review.RejectIf(
            settings.MaxTime is not (null or > 0 and <= MostSeconds),
            "maxTime",
            Invariant($"{settings.MaxTime} seconds is not above 0 and at most 1e8.")
        );
        review.RejectIf(settings.Threads < 1, "threads", Invariant($"{settings.Threads} is less than 1."));

        return new()
        {
            Seed = settings.Seed,
            LoadUncertainty = settings.LoadUncertainty,
            Cov = settings.Cov,
            FixedYears = settings.Years,
            MaxYears = settings.MaxYears,
            MaxSeconds = settings.MaxTime,
            IsSearch = settings.Measure is not null,
        };
    }
}
