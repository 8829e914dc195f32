using Reliability.Core.Model;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Tables;

/// <summary>Rows that are not data, and names that look alike.</summary>
public sealed class RowTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("A,60,N\nB,40,S\nTotal system,100,")]
    [InlineData("A,60,N\nSubtotal,60,\nB,40,S")]
    [InlineData("A,60,N\nB,40,S\nC,5,N\nTotal North,65,")]
    [InlineData("Gesamt,100.3,\nA,60,N\nB,40,S")]
    [InlineData("A,60,N\nB,40,S\nSystem,100,")]
    [InlineData("A,60,N\nB,40,S\nTotal peak,93,")]
    public void A_row_of_totals_is_refused(string rows) =>
        Assert.Contains(
            "looks like a row of totals",
            Assert.Single(folder.With("buses.csv", $"bus,peak_load_mw,area\n{rows}").Problems())
        );

    [Theory]
    [InlineData("generators.csv", StudyFolder.Generators + "Total A,A,100,900,100")]
    [InlineData("generators.csv", StudyFolder.Generators + "Total,,150,2860,140")]
    [InlineData("branches.csv", StudyFolder.Branches + "Total,,,,60,2,")]
    [InlineData("storage.csv", "id,bus,discharge_mw,energy_mwh\nS1,A,5,20\nS2,A,7,20\nSum,A,12,40")]
    public void So_is_one_of_equipment(string file, string text) =>
        Assert.Contains("looks like a row of totals", Assert.Single(folder.With(file, text).Problems()));

    [Fact]
    public void One_in_a_series_is_left_out_even_if_it_adds_up_the_hours()
    {
        const string Load =
            "weather_year,date,hour,load_pu\nw,2020-01-13,21,0.5\nw,2020-01-13,22,1\nw,2020-01-13,23,0.75";

        Assert.Equal(
            StudyFolder.CleanData(),
            StudyFolder.Data(folder.With("load.csv", $"{Load}\nTotal,,66,2.25").Read())
        );
    }

    [Fact]
    public void A_weather_year_may_be_written_with_a_point()
    {
        folder
            .With("load.csv", "weather_year,hour,load_pu\n2020.0,1,1\n2021.0,1,1")
            .With("weather_years.csv", "weather_year,probability\n2020,0.25\n2021.0,0.75");

        Assert.Equal(
            [("2020", 0.25), ("2021", 0.75)],
            folder.Read().System.WeatherYears.Select(year => (year.Name, year.Probability))
        );
    }

    [Theory]
    [InlineData("Total Refinery", true)]
    [InlineData("System", false)]
    [InlineData("Summerside", false)]
    public void A_bus_that_is_only_named_like_a_total_is_read(string name, bool isWarnedOf)
    {
        Study study = folder.With("buses.csv", $"{StudyFolder.Buses}{name},12").Read();

        Assert.Equal(name, study.System.Buses[2].Id);
        Assert.Equal(isWarnedOf, study.Warnings.Any(warning => warning.Contains("named like a total")));
    }

    [Theory]
    [InlineData("Soma", 500)]
    [InlineData("Total Energies", 50)]
    [InlineData("Peak load", 150)]
    [InlineData("Total", 1000)]
    public void So_is_such_a_unit(string name, int capacityMw)
    {
        folder.With("generators.csv", $"{StudyFolder.Generators}{name},A,{capacityMw},900,100");

        Assert.Equal(capacityMw, folder.Read().System.Generators[2].CapacityMw);
    }

    [Theory]
    [InlineData("System")]
    [InlineData("#North")]
    public void A_bus_that_equipment_stands_at_is_neither_a_total_nor_a_comment(string name)
    {
        folder
            .With("buses.csv", $"bus,peak_load_mw\nA,60\nB,40\n{name},100")
            .With("branches.csv", $"{StudyFolder.Branches}L2,B,{name},0.1,60,2,10");

        Assert.Equal(100, folder.Read().System.Buses.Single(bus => bus.Id == name).PeakLoadMw);
    }

    [Theory]
    [InlineData("% G3,A,5,9,1", 3, "its mark may be part of a name")]
    [InlineData("% retired in 2030", 2, "is left out")]
    [InlineData("Note: summer ratings,,,,", 2, "is left out")]
    [InlineData("G3,A,7,9,1\nG4,A,9,9,1\nUtopia,A,166,9,1", 5, "is the sum of all the other rows")]
    public void A_row_that_may_not_be_data_is_named(string rows, int units, string expected)
    {
        Study study = folder.With("generators.csv", StudyFolder.Generators + rows).Read();

        Assert.Equal(units, study.System.Generators.Length);
        Assert.Contains(study.Warnings, warning => warning.Contains(expected));
    }

    [Fact]
    public void A_commented_row_is_left_out_and_a_numbered_or_escaped_name_is_not()
    {
        string escaped = CsvText.EscapeFormula("#North");
        Study study = folder
            .With("generators.csv", $"{StudyFolder.Generators}#G3,A,5,9,1\n#4,A,5,9,1\n{escaped},A,5,9,1\n# 5,A,5,9,1")
            .Read();

        Assert.Equal(["G1", "G2", "#4", "#North"], study.System.Generators.Select(unit => unit.Id));
        Assert.Contains(
            "generators.csv, line 4: the line begins as a comment does, and is left out. "
                + "(1 more like this, on line 7.)",
            study.Warnings
        );
        Assert.Contains(study.Warnings, warning =>
            warning.StartsWith("generators.csv, line 5: the row is read", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("North", "north", "case")]
    [InlineData("Süd", "Su\u0308d", "Unicode form")]
    [InlineData("Far West", "Far\u00A0West", "Unicode form")]
    public void Areas_that_look_alike_are_one(string first, string second, string difference)
    {
        Study study = folder.With("buses.csv", $"bus,peak_load_mw,area\nA,1,{first}\nB,2,{second}").Read();

        Assert.Equal([first, first], study.System.Buses.Select(bus => bus.Area));
        Assert.Contains(study.Warnings, warning =>
            warning.Contains($"differ only in {difference}, and are read as one")
        );
    }

    [Theory]
    [InlineData("North.")]
    [InlineData("Ｎｏｒｔｈ")]
    public void Areas_that_are_nearly_alike_stay_apart_with_a_warning(string second)
    {
        Study study = folder.With("buses.csv", $"bus,peak_load_mw,area\nA,1,North\nB,2,{second}").Read();

        Assert.Equal(["North", second], study.System.Buses.Select(bus => bus.Area));
        Assert.Contains(study.Warnings, warning => warning.Contains("look alike, and are read as two"));
    }

    [Fact]
    public void The_points_of_a_power_curve_stay_together_whatever_their_case()
    {
        Study study = folder
            .With("availability.csv", "hour,G1_ms\n1,5\n2,15\n3,20")
            .With("power_curves.csv", "power_curve,speed_ms,output_pu\nT,0,0\nT,10,1\nt,15,1\nt,20,0.5")
            .Read();

        Assert.Equal<double>([0.5, 1, 0.5], study.System.WeatherYears[0].Series[study.System.Generators[0].Series!]);
    }

    [Fact]
    public void Ids_that_differ_in_case_stay_apart_with_a_warning()
    {
        Study study = folder.With("generators.csv", StudyFolder.Generators + "g1,A,5,9,1").Read();

        Assert.Equal(3, study.System.Generators.Length);
        Assert.Contains(study.Warnings, warning => warning.Contains("\"g1\" and \"G1\" differ only in case"));
    }

    [Fact]
    public void A_name_is_found_whichever_way_its_accents_are_stored()
    {
        Generator unit = folder
            .With("buses.csv", StudyFolder.Buses + "Zürich,1")
            .With("generators.csv", "id,bus,capacity_mw\nÉole,Zu\u0308rich,5")
            .With("outages.csv", "id,mttf_h,mttr_h\nE\u0301ole,90,10")
            .With("availability.csv", "hour,E\u0301ole_pu\n1,1\n2,1\n3,0")
            .Read()
            .System.Generators.Single();

        Assert.Equal(("Zürich", 90, "Éole"), (unit.Bus, unit.Outage!.MttfHours, unit.Series));
    }

    [Theory]
    [InlineData("Vie\u0323\u0302t", "Vi\u1EC7t")]
    [InlineData("\u0418\u0306", "\u0419")]
    [InlineData("\u30AB\u3099", "\u30AC")]
    [InlineData("\u1112\u1161\u11AB\u1100\u1161", "\uD55C\uAC00")]
    public void Letters_are_joined_with_their_marks(string apart, string joined) =>
        Assert.Equal(joined, Accents.Compose(apart));

    [Theory]
    [InlineData("buses.csv", "bus,peak_load_mw\n", 100_001, "more than the limit of 100,000 rows")]
    [InlineData("links.csv", "id,from,to,max_mw\n", 1_000_001, "more than the limit of 1,000,000 rows")]
    [InlineData("load.csv", "hour,load_pu\n", 10_000_001, "more than the limit of 10,000,000 rows")]
    public void A_table_past_its_limit_is_refused_before_its_rows_are_read(
        string file,
        string header,
        int rows,
        string expected
    )
    {
        folder.With(file, header + string.Concat(Enumerable.Repeat("x\n", rows)));

        Assert.Equal($"{file}: the table has {expected}.", Assert.Single(folder.Problems()));
    }

    [Fact]
    public void So_is_a_long_one_with_too_many_weather_years()
    {
        IEnumerable<string> years = Enumerable
            .Range(0, 1_001)
            .Select(year => string.Concat(Enumerable.Repeat($"{year},1,x\n", 1_000)));
        folder.With("load.csv", $"weather_year,hour,load_pu\n{string.Concat(years)}");

        Assert.Equal(
            "load.csv, line 1000002: the table has more than the limit of 1,000 weather years.",
            Assert.Single(folder.Problems())
        );
    }
}
