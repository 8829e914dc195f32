using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Estimation.Search;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.CriticalStates;

public sealed class CriticalStatesTests
{
    private static readonly OutageModel OneInTwenty = new(95, 5);

    public static TheoryData<StateSearch> Searches => [.. Enum.GetValues<StateSearch>()];

    [Theory]
    [InlineData(1, 0.59874)]
    [InlineData(11, 0.91386)]
    [InlineData(56, 0.98850)]
    public async Task Ten_units_at_95_per_cent_cover_the_published_probability(int states, double covered)
    {
        PowerSystem system = Systems.Of(
            [new("A", 900)],
            [.. Enumerable.Range(0, 10).Select(i => new Generator($"G{i}", "A", 100 + i) { Outage = OneInTwenty })],
            []
        );

        CriticalStatesResult result = await SearchAsync(new("test", system), new() { MaxStates = states });

        // Any two units out shed load, and no one does.
        Assert.Equal(covered, 1 - result.UnvisitedProbability, 5e-6);
        Assert.Equal(Math.Max(0, covered - 0.91386), result.Lolp.Low, 1e-5);
        Assert.Equal(1 - Math.Min(covered, 0.91386), result.Lolp.High, 1e-5);
    }

    [Fact]
    public void Enumeration_gives_every_state_once_and_in_order()
    {
        Generator[] units =
        [
            new("farm", "A", 5) { Count = 9, Outage = new(70, 30) },
            new("poor", "A", 7) { Outage = new(20, 80) },
            new("G", "A", 9) { Count = 2, Outage = OneInTwenty },
        ];
        StateSpace space = new(new(Systems.Of([new("A", 10)], units, [])));

        IReadOnlyList<PooledState> states = new OrderedEnumeration(space).Propose(new(space));

        Assert.Equal((60, 60), (states.Count, states.Distinct().Count()));
        Assert.Equal(1 << 12, states.Sum(space.Combinations));
        Assert.Equal(1, states.Sum(state => state.Probability), 1e-12);
        Assert.All(states.Zip(states.Skip(1)), pair =>
            Assert.True(pair.First.LogProbability >= pair.Second.LogProbability - 1e-12)
        );
    }

    [Theory, MemberData(nameof(Searches))]
    public async Task The_bounds_hold_what_every_state_in_every_hour_gives(StateSearch search)
    {
        Random random = new((int)search);
        IEnumerable<PowerSystem> systems = Enumerable
            .Range(0, int.MaxValue)
            .Select(i => RandomSystems.Create(random, (RandomSystems.Shape)(i % 4), hours: 16))
            .Where(system => new Grid(system).Components.Length <= 7)
            .Take(16);
        foreach ((int i, PowerSystem system) in systems.Index())
        {
            StudySettings settings = new() { StateSearch = search, LoadUncertainty = i % 5 == 0 ? 0.1 : 0 };
            Grid grid = new(system, settings.LoadUncertainty);
            StateEvaluator evaluator = grid.IsCopperPlate ? new CopperPlateEvaluator(grid) : new DcEvaluator(new(grid));
            Loss exact = Enumeration.Losses(grid, evaluator)[^1];

            AssertHolds(exact, await SearchAsync(new("test", system), settings with { MaxStates = 5 }));
            CriticalStatesResult longer = await SearchAsync(new("test", system), settings with { MaxStates = 128 });
            AssertHolds(exact, longer);
            Assert.True(longer.Complete || search != StateSearch.Ordered);
        }
    }

    [Fact]
    public async Task Maintenance_tells_twins_apart_and_weather_years_count_by_their_length()
    {
        Generator twin = new("G1", "A", 60) { Outage = OneInTwenty };
        Branch line = new("L1", "A", "B", 0.1) { RatingMw = 55, Outage = OneInTwenty };
        PowerSystem system = Systems.Of(
            [new("A", 20), new("B", 100)],
            [twin, twin with { Id = "G2" }, twin with { Id = "G3", Maintenance = [new(3, 9)] }],
            [line, line with { Id = "L2" }, line with { Id = "L3", Maintenance = [new(8, 20)] }]
        ) with
        {
            WeatherYears = [Year("dry", 0.3, 40), Year("wet", 0.7, 25)],
        };
        Grid grid = new(system);

        CriticalStatesResult result = await SearchAsync(new("test", system), new());

        Assert.Equal((true, 36), (result.Complete, result.States));
        AssertHolds(Enumeration.Losses(grid, new DcEvaluator(new(grid)))[^1], result);

        static WeatherYear Year(string name, double probability, int hours) =>
            WeatherYear.OfLoad(Enumerable.Range(0, hours).Select(hour => 0.65 + 0.35 * Math.Sin(hour))) with
            {
                Name = name,
                Probability = probability,
            };
    }

    [Fact]
    public async Task An_outage_that_relieves_the_network_is_not_taken_for_a_failure()
    {
        // The weak line takes half the flow, so 60 MW get through while it is in service and all 100 while it is out.
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 100)],
            [new("G", "A", 200)],
            [new("strong", "A", "B", 0.1), new("weak", "A", "B", 0.1) { RatingMw = 30, Outage = OneInTwenty }]
        );

        CriticalStatesResult result = await SearchAsync(new("test", system), new());

        CriticalState only = Assert.Single(result.MostShed);
        Assert.Empty(only.Out);
        Assert.Equal(40, only.ShedMw, 1e-6);
        Assert.Equal(0.95, result.Lolp.High, 1e-12);
    }

    [Theory, MemberData(nameof(Searches))]
    public async Task The_bounds_hold_the_reference_of_rts79_on_any_executor(StateSearch search)
    {
        StudySettings settings = new()
        {
            Kind = StudyKind.CriticalStates,
            StateSearch = search,
            MaxStates = 1500,
        };
        Study study = Systems.Named("rts79", settings);
        ReferenceCase reference = ReferenceCase.Named("rts79");

        CriticalStatesResult result = await SearchAsync(study, study.Settings with { Threads = 3 });
        AnyResult stepped = await UnevenSteps.RunAsync(study);

        Assert.True(result.FailingStates > 0);
        Assert.InRange(reference.Lole.Value, result.LoleHoursPerYear.Low, result.LoleHoursPerYear.High);
        Assert.InRange(reference.Eens.Value, result.EensMwhPerYear.Low, result.EensMwhPerYear.High);
        Assert.Equal(ResultFiles.ToJson(result), ResultFiles.ToJson(stepped));
    }

    [Fact]
    public async Task What_a_search_cannot_hold_is_refused()
    {
        Study study = Systems.Named("rbts");

        InvalidStudyException refusal = await Assert.ThrowsAsync<InvalidStudyException>(() =>
            SearchAsync(study, new() { Battery = "2:10:4" })
        );
        Assert.Contains("stores", refusal.Message);
        await Assert.ThrowsAsync<InvalidStudyException>(() => SearchAsync(study, new() { MaxStates = 0 }));
        await Assert.ThrowsAsync<InvalidStudyException>(() => study.System.RunAsync(new() { MaxStates = 10 }));
        await Assert.ThrowsAsync<InvalidStudyException>(() =>
            study.System.RunAsync(new() { StateFilter = true, Method = Method.CrossEntropy })
        );
        await Assert.ThrowsAsync<ArgumentException>(() =>
            study.System.RunAsync(new() { Kind = StudyKind.CriticalStates })
        );
    }

    [Fact]
    public async Task The_filter_is_a_labelled_lower_bound_that_a_complete_search_makes_exact()
    {
        Generator unit = new("G", "A", 40) { Count = 4, Outage = OneInTwenty };
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 100)],
            [unit, unit with { Id = "H", Count = 1, Maintenance = [new(20, 30)] }],
            [new("L", "A", "B", 0.1) { Outage = new(300, 3) }],
            [.. Enumerable.Range(0, 100).Select(hour => 1 + 0.3 * Math.Sin(hour))]
        );
        Study study = new("test", system)
        {
            Settings = new() { Method = Method.Plain, Years = 400 },
            Criteria = [new("lolp", 0.9), new("epnsMw", 1e-6)],
        };

        StudyResult plain = await study.RunAsync();
        StudyResult whole = await study.RunAsync(study.Settings with { StateFilter = true });
        StudyResult partial = await study.RunAsync(study.Settings with { StateFilter = true, MaxStates = 3 });

        Assert.All(AdequacyIndices.ByKey.Values, index =>
            Assert.Equal(index(plain.Indices).Value, index(whole.Indices).Value)
        );
        Assert.All(AdequacyIndices.ByKey.Where(index => index.Key != "loldHours"), index =>
            Assert.InRange(index.Value(partial.Indices).Value / index.Value(plain.Indices).Value, 1e-3, 0.999)
        );
        Assert.Equal((null, true), (plain.LowerBound, partial.LowerBound));
        Assert.Contains("lower bounds", partial.Warnings[0]);
        Assert.Equal("epnsMw", Assert.Single(partial.Criteria).Index);
    }

    private static async Task<CriticalStatesResult> SearchAsync(Study study, StudySettings settings)
    {
        Study search = study with { Settings = settings with { Kind = StudyKind.CriticalStates } };
        return (CriticalStatesResult)await StudyRunner.RunAnyAsync(search, null, TestContext.Current.CancellationToken);
    }

    /// <summary>The bounds of a complete search must meet, so then this asserts equality.</summary>
    private static void AssertHolds(Loss exact, CriticalStatesResult result)
    {
        Assert.InRange(exact.Hours, result.LoleHoursPerYear.Low - 1e-9, result.LoleHoursPerYear.High + 1e-9);
        Assert.InRange(exact.EnergyMwh, result.EensMwhPerYear.Low - 1e-6, result.EensMwhPerYear.High + 1e-6);
        if (result.Complete)
        {
            Assert.Equal(result.Lolp.Low, result.Lolp.High);
            Assert.Equal(result.EensMwhPerYear.Low, result.EensMwhPerYear.High);
        }
    }
}
