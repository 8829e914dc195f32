using Reliability.Reports.Comparing;
using Reliability.Tests.Support;

namespace Reliability.Tests.Reports.Comparing;

public class ComparisonTests
{
    private static readonly StudyResult Base = MadeUpResults.WithNames("North", "6");

    [Theory]
    [InlineData(9.7, 1, false)]
    [InlineData(9.9, 1, true)]
    [InlineData(-9.9, 1, true)]
    [InlineData(17.3, 100, false)]
    [InlineData(17.5, 100, true)]
    public void A_change_must_pass_the_normal_quantile_for_the_number_of_tests(
        double change,
        int tests,
        bool significant
    )
    {
        Difference difference = Difference.Of("x", new(100, 3), new(100 + change, 4), tests);

        Assert.Equal(5, difference.Change.StandardError, 12);
        Assert.Equal(significant, difference.Significant);
    }

    [Theory]
    [InlineData(1e-6, true)]
    [InlineData(1e-12, false)]
    public void Exact_figures_differ_unless_by_rounding(double change, bool significant) =>
        Assert.Equal(significant, Difference.Of("x", new Estimate(1, 0), new Estimate(1 + change, 0)).Significant);

    [Theory]
    [InlineData(2.5, false)]
    [InlineData(3.5, true)]
    public void No_loss_seen_differs_only_from_what_is_clear_of_its_bound(double value, bool significant)
    {
        Estimate unseen = new(0, 0) { UpperBound = 3 };
        Estimate seen = new(value, 0.1);

        Assert.Equal(significant, Difference.Of("x", unseen, seen).Significant);
        Assert.Equal(significant, Difference.Of("x", seen, unseen).Significant);
    }

    [Theory]
    [InlineData(110, false)]
    [InlineData(90, true)]
    public void A_lopsided_interval_is_judged_on_the_side_of_the_change(double other, bool significant) =>
        Assert.Equal(
            significant,
            Difference
                .Of("x", new CapacityValue(100, 98, 120), new CapacityValue(other, other - 1, other + 1))
                .Significant
        );

    [Fact]
    public void Buses_are_matched_by_name_ranked_by_change_and_share_the_level()
    {
        static BusResult Bus(int name, double eens) => new($"{name}", MadeUpResults.All(new(eens, 1)));
        StudyResult a = Base with { Buses = [.. Enumerable.Range(0, 100).Select(bus => Bus(bus, 50))] };
        Dictionary<int, double> changed = new() { [7] = 54, [9] = 44 };
        IEnumerable<int> oneMoreReversed = Enumerable.Range(0, 101).Reverse();
        StudyResult b = Base with
        {
            Buses = [.. oneMoreReversed.Select(bus => Bus(bus, changed.GetValueOrDefault(bus, 50)))],
        };

        Comparison comparison = Comparison.Of(a, b);

        Assert.Equal([("9", true), ("7", false)], comparison.Buses.Take(2).Select(bus => (bus.Name, bus.Significant)));
        Assert.Contains("Only B has 1 of its buses, which are left out.", comparison.Notes);
    }

    [Fact]
    public void Only_what_differs_is_listed_and_a_shared_seed_is_pointed_out()
    {
        Comparison reseeded = Comparison.Of(
            Base,
            Base with
            {
                Settings = Base.Settings with { Seed = 8, Years = 5 },
                InputHash = "def",
            }
        );

        Assert.Equal([new("seed", "7", "8"), new("years", null, "5")], reseeded.Settings);
        Assert.Equal([new("Input hash", "abc", "def")], reseeded.Inputs);
        Assert.DoesNotContain(reseeded.Notes, note => note.Contains("conservative", StringComparison.Ordinal));
        Assert.Contains(Comparison.Of(Base, Base).Notes, note =>
            note.Contains("conservative", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Only_answers_to_the_same_question_are_compared()
    {
        StudyResult elcc = MadeUpResults.WithEverything("X");
        StudyResult efc = elcc with
        {
            ElccMw = null,
            EfcMw = elcc.ElccMw,
            Search = elcc.Search! with { Measure = Measure.Efc },
        };

        Assert.Equal(50, Comparison.Of(elcc, elcc with { ElccMw = new(251.23, 245, 255) }).Search!.Change.Value, 9);
        Assert.Null(Comparison.Of(elcc, efc).Search);
    }
}
