using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Studies.Definition;
using Reliability.Studies.Settings;

namespace Reliability;

/// <summary>A checked power system and the settings to study it with.</summary>
public sealed record Study
{
    internal Study(string name, PowerSystem system)
    {
        Name = name;
        System = system;
    }

    public string Name { get; init; }

    public StudySettings Settings { get; init; } = new();

    /// <summary>The limits that the result is judged against.</summary>
    public ImmutableArray<Criterion> Criteria { get; internal init; } = [];

    /// <summary>What reading the input had to assume or leave out. A result repeats these.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    internal PowerSystem System { get; init; }

    /// <summary>Empty unless the study is a sweep. Then each scenario's settings take the place of the study's.</summary>
    internal ImmutableArray<SweepScenario> Sweep { get; init; } = [];

    /// <summary>The system as the settings change it.</summary>
    internal PowerSystem Scaled()
    {
        Portfolio portfolio = new(Settings);
        PowerSystem system = Settings.AcModel is null
            ? System.ForDc()
            : System.ForAc(Settings.MinVoltage, Settings.MaxVoltage);
        system = system
            .Without(portfolio.Without)
            .ScaleLoad(Settings.LoadScale)
            .ScaleCapacity(Settings.CapacityScale)
            .ScaleOutages(Settings.OutageScale)
            .WithRatings(branch =>
                Settings.RatingScale
                * Settings.Rating switch
                {
                    BranchRating.ShortTerm => branch.ShortTermMw ?? branch.LongTermMw ?? branch.RatingMw,
                    BranchRating.LongTerm => branch.LongTermMw ?? branch.RatingMw,
                    _ => branch.RatingMw,
                }
            );
        system = portfolio.AddTo(Settings.LoadShape == LoadShape.ConstantPeak ? system.AtConstantPeak() : system);
        return Settings.LoadTiers is string tiers ? system.InTiers(NumberLists.Tiers(tiers)!) : system;
    }
}
