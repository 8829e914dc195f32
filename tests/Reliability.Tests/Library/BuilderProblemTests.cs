using Reliability.Tests.Support;

namespace Reliability.Tests.Library;

public sealed class BuilderProblemTests
{
    [Theory]
    [InlineData("generators", "G3,A,-5,900,100")]
    [InlineData("generators", "G3,A,5O,900,100")]
    [InlineData("generators", "G3,A,,900,100")]
    [InlineData("generators", "G3,A,NaN,Infinity,100")]
    [InlineData("generators", "G3,A,5,900,")]
    [InlineData("generators", "G3,A,5,,")]
    [InlineData("generators", ",A,5,900,100")]
    [InlineData("branches", "L2,A,A,0,60,2,10")]
    [InlineData("buses", "Total,80.5")]
    [InlineData("load", "5,0.5")]
    public void The_same_mistake_has_the_same_cause_column_and_row_as_in_a_file(string table, string row)
    {
        using StudyFolder folder = new();
        File.AppendAllText(folder.PathOf($"{table}.csv"), row + "\n");
        StudyBuilder builder = new("case");
        foreach (string name in new[] { "buses", "generators", "branches", "load" })
            builder.AddCsv(name, folder.PathOf($"{name}.csv"));

        IReadOnlyList<InputProblem> ofFile = Assert.Throws<InvalidStudyException>(folder.Read).Problems;

        // A file's first line is its header.
        Assert.Equal(
            ofFile.Select(problem => (problem.Cause, problem.Column, problem.Line - 1)),
            builder.Problems().Select(problem => (problem.Cause, problem.Column, problem.Row))
        );
        Assert.All(builder.Problems(), problem =>
            Assert.Equal((table, null, null), (problem.Table, problem.File, problem.Line))
        );
    }

    [Fact]
    public void Every_problem_is_listed_at_once_and_none_names_a_file_or_a_line()
    {
        StudyBuilder builder = Builders.Small();
        builder.AddBus("B", 1);
        builder.AddGenerator("G1", "C", 10).WithMeanTimes(900, 10);
        builder.AddLink("L1", "A", "B", 10).WithMeanTimes(900, 10).Set("min_mww", 0);
        builder.AddRow("derate");

        Assert.Equal(
            [
                "unknown table \"derate\". Did you mean \"derates\"?",
                "table buses, row 3 (\"B\"), column bus: \"B\" is already in row 2.",
                "table generators, row 3 (\"G1\"), column id: \"G1\" is already in row 1.",
                "table generators, row 3 (\"G1\"), column bus: "
                    + "unit G1 is at bus C, which the buses table does not list.",
                "table links, row 1 (\"L1\"): unknown column \"min_mww\". Did you mean \"min_mw\"?",
                "table links, row 1 (\"L1\"), column id: \"L1\" is already in the branches table.",
            ],
            builder.Messages()
        );
    }

    [Fact]
    public void An_empty_builder_lacks_buses_units_and_load() =>
        Assert.Equal(
            [
                "table buses: the table has no rows.",
                "table generators: the table has no rows.",
                "table load: the table has no rows.",
            ],
            new StudyBuilder("case").Messages()
        );

    [Theory]
    [InlineData(double.NaN, "NaN")]
    [InlineData(double.PositiveInfinity, "Infinity")]
    [InlineData(double.NegativeInfinity, "-Infinity")]
    public void A_number_that_is_not_finite_is_refused_wherever_it_stands(double value, string text)
    {
        StudyBuilder builder = Builders.WithoutLoad();
        builder.AddBranch("L2", "A", "B", 0.1, value).WithFailureRate(2, 10);
        builder.AddLoad("load_pu", [1, 1], "2019");
        builder.AddLoad("load_pu", [1, value], "2020");
        builder.BaseMva = value;
        builder.Criteria["lolp"] = value;
        builder.Settings = new() { LoadScale = value };

        Assert.Equal(
            [
                $"table branches, row 2 (\"L2\"), column rating_mva: \"{text}\" is not a finite number.",
                $"table load, weather year \"2020\", hour 2, column load_pu: \"{text}\" is not a finite number.",
                $"baseMva: \"{text}\" is not a number above 0 and at most 1e9.",
                $"lolp: \"{text}\" is not a number above 0 and at most 1e9.",
                $"loadScale: {text} is not above 0 and at most 1000000.",
            ],
            builder.Messages()
        );
    }

    [Theory]
    [InlineData("", "table buses, row 3, column bus: a value is needed.")]
    [InlineData(" \t", "table buses, row 3, column bus: a value is needed.")]
    [InlineData("C\tD", "table buses, row 3 (\"C?D\"), column bus: \"C?D\" holds a line break or another control")]
    [InlineData("C\nD", "table buses, row 3 (\"C?D\"), column bus: \"C?D\" holds a line break or another control")]
    [InlineData(" A", "table buses, row 3 (\"A\"), column bus: \"A\" is already in row 1.")]
    public void An_id_that_a_file_could_not_have_is_refused(string id, string message)
    {
        StudyBuilder builder = Builders.Small();
        builder.AddBus(id, 0);

        Assert.StartsWith(message, Assert.Single(builder.Messages()));
    }

    [Fact]
    public void A_series_that_is_short_empty_or_twice_there_is_refused()
    {
        StudyBuilder builder = Builders.WithoutLoad();
        builder.AddLoad("load_pu", [1, 1]);
        builder.AddLoad("bus_B_pu", [1]);
        builder.AddAvailability("G1_pu", [1], "2019");
        builder.AddAvailability("G1_pu", [1], "2019 ");
        builder.AddAvailability("G1_pu", [], "2020");

        Assert.Equal(
            [
                "table load, hour 2, column bus_B_pu: a value is needed.",
                "table availability, column G1_pu: the series was added twice for weather year \"2019\".",
                "table availability, weather year \"2020\", hour 1, column G1_pu: a value is needed.",
            ],
            builder.Messages()
        );
    }

    [Fact]
    public void A_series_needs_its_unit()
    {
        StudyBuilder builder = Builders.Small();
        builder.AddAvailability("wind", [1, 1, 1]);

        Assert.Contains(
            "table availability: unknown column \"wind\". "
                + "The heading of a series ends with its unit: _pu, _mw or, for wind speed, _ms.",
            builder.Messages()
        );
    }

    [Fact]
    public void A_series_that_is_not_there_is_asked_of_its_table()
    {
        StudyBuilder builder = Builders.Small();
        builder.AddGenerator("W", "B", 10).WithMeanTimes(900, 10).Set("series", "wind");

        Assert.StartsWith("table availability: unit W follows the series \"wind\"", Assert.Single(builder.Messages()));
    }

    [Fact]
    public void One_cause_in_many_hours_is_told_once_with_its_count()
    {
        StudyBuilder builder = Builders.WithoutLoad();
        builder.AddLoad("load_pu", Enumerable.Repeat(double.NaN, 60));

        Assert.Equal(
            "table load, hour 1, column load_pu: \"NaN\" is not a finite number. (59 more like this.)",
            Assert.Single(builder.Messages())
        );
    }

    [Fact]
    public void The_settings_decide_which_outage_data_are_needed()
    {
        StudyBuilder builder = Builders.Small();
        builder.AddBranch("L2", "A", "B", 0.1, 60);
        Assert.StartsWith(
            "table branches, row 2 (\"L2\"): there are no outage data",
            Assert.Single(builder.Messages())
        );

        builder.Settings = new() { Network = NetworkModel.CopperPlate };
        Assert.Contains(builder.Build().Warnings, warning =>
            warning.EndsWith("does not need.", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Settings_and_criteria_are_refused_in_the_words_of_a_study_file()
    {
        using StudyFolder folder = new();
        folder.With("study.json", """{ "formatVersion": 1, "settings": { "cov": 2 }, "criteria": { "lole": 1 } }""");
        StudyBuilder builder = Builders.Small();
        builder.Settings = new() { Cov = 2 };
        builder.Criteria["lole"] = 1;

        IReadOnlyList<InputProblem> ofFile = Assert.Throws<InvalidStudyException>(folder.Read).Problems;

        Assert.Equal(2, ofFile.Count);
        Assert.Equal(ofFile.Select(problem => problem.Cause), builder.Messages());
    }

    [Fact]
    public void A_null_argument_is_refused_at_once_and_adds_nothing()
    {
        StudyBuilder builder = Builders.Small();

        Assert.Throws<ArgumentNullException>("name", () => new StudyBuilder(null!));
        Assert.Throws<ArgumentException>("name", () => new StudyBuilder(" "));
        Assert.Throws<ArgumentNullException>("value", () => builder.Settings = null!);
        Assert.Throws<ArgumentNullException>("id", () => builder.AddBus(null!, 0));
        Assert.Throws<ArgumentNullException>("bus", () => builder.AddStore("S", null!, 1, 1));
        Assert.Throws<ArgumentNullException>("toBus", () => builder.AddLink("D", "A", null!, 1));
        Assert.Throws<ArgumentNullException>("table", () => builder.AddRow(null!));
        Assert.Throws<ArgumentNullException>("column", () => builder.AddLoad(null!, [1]));
        Assert.Throws<ArgumentNullException>("hourly", () => builder.AddAvailability("wind_pu", null!));
        Assert.Throws<ArgumentNullException>("weatherYear", () => builder.AddLoad("load_pu", [1], null!));

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(builder.Build()));
    }
}
