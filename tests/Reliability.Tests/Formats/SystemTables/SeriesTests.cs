using System.Globalization;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.SystemTables;

public sealed class SeriesTests : IDisposable
{
    private const string Units = "id,bus,capacity_mw,FOR,count,series,power_curve\n";

    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_bus_follows_the_series_it_names_or_else_its_own_or_its_areas_or_the_systems()
    {
        PowerSystem system = folder
            .With("buses.csv", "bus,peak_load_mw,area,series\nA,10,N,\nB,30,N,\nC,20,N,\nD,8,N,mill\nE,100,S,")
            .With("load.csv", "hour,load_pu,Area N (MW),bus_C_mw,mill_pu\n1,0.5,10,15,1\n2,1,40,5,0")
            .Read()
            .System;

        Assert.Equal<double[]>(
            [
                [2.5, 10],
                [7.5, 30],
                [15, 5],
                [8, 0],
                [50, 100],
            ],
            system.Buses.Select(bus =>
                system.WeatherYears[0].Series[bus.Series].Select(factor => factor * bus.PeakLoadMw).ToArray()
            )
        );
    }

    [Fact]
    public void Availability_is_per_unit_in_megawatts_or_wind_through_a_curve()
    {
        PowerSystem system = folder
            .With(
                "generators.csv",
                Units + "PV,A,40,0,,,\nH1,A,10,0,3,river,\nH2,A,20,0,,river,\nW,B,2,0,50,,\nFirm,B,5,0,,,"
            )
            .With("load.csv", "hour,load_pu\n1,1\n2,1\n3,1\n4,1")
            .With("availability.csv", "hour,PV_pu,river_mw,W (m/s)\n1,0,25,2.9\n2,0.5,50,5.5\n3,1,0,25\n4,0,5,25.1")
            .With("power_curves.csv", "power_curve,speed_ms,output_pu\nT,13,1\nT,3,0\nT,25,1")
            .Read()
            .System;

        Assert.Equal<double[]?>(
            [
                [0, 0.5, 1, 0],
                [0.5, 1, 0, 0.1],
                [0.5, 1, 0, 0.1],
                [0, 0.25, 1, 0],
                null,
            ],
            system.Generators.Select(unit =>
                unit.Series is { } name ? system.WeatherYears[0].Series[name].ToArray() : null
            )
        );
        Assert.Equal([1, 3, 1, 50, 1], system.Generators.Select(unit => unit.Count));
    }

    // G2's 50 MW meet 80.5 MW x 0.5 in the wet year. In the dry one 25 MW meet 80.5 MW, for both of its hours.
    [Fact]
    public async Task A_weather_year_holds_load_and_availability_together()
    {
        Study study = folder
            .With("generators.csv", Units + "G2,B,50,0,,,")
            .With("load.csv", "weather_year,hour,load_pu\nwet,1,0.5\ndry,1,1\nwet,2,0.5\ndry,2,1")
            .With("availability.csv", "weather_year,hour,G2_pu\ndry,2,0.5\ndry,1,0.5\nwet,1,1\nwet,2,1")
            .With("weather_years.csv", "weather_year,probability\nwet,0.75\ndry,0.25")
            .Read();

        StudyResult result = await StudyRunner.RunAsync(
            study with
            {
                Settings = new() { Method = Method.Exact, Network = NetworkModel.CopperPlate },
            },
            null,
            TestContext.Current.CancellationToken
        );

        Assert.Equal((0.5, 27.75), (result.Indices.LoleHoursPerYear.Value, result.Indices.EensMwhPerYear.Value));
    }

    [Theory]
    [InlineData("timestamp", "2020-02-28 23:00", "2020-02-29T00:00:00", "2020/02/29 1:00")]
    [InlineData("timestamp", "2020-02-28T23:00+01:00", "2020-02-28T23:00Z", "2020-02-28 19:00-0500")]
    [InlineData("DateTime", "28.02.2020 23:00", "28.02.2020 24:00", "29.02.2020 01:00")]
    [InlineData("timestamp", "2/28/2020 11:00 PM", "2/29/2020 12:00 AM", "2/29/2020 1:00 AM")]
    [InlineData("Year,Month,Day,Period", "2020,2,28,24", "2020,2,29,1", "2020,2,29,2")]
    [InlineData("year,month,day,hour", "2020,2,28,23", "2020,2,29,0", "2020,2,29,1")]
    public void Every_form_of_time_gives_the_same_hours(string heading, string first, string second, string third)
    {
        Study study = folder.With("load.csv", $"{heading},load_pu\n{third},0.75\n{first},0.5\n{second},1").Read();

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(study));
        Assert.Equal(new DateTime(2020, 2, 28, 23, 0, 0), study.System.WeatherYears[0].Start);
    }

    [Theory]
    [InlineData("yyyy-MM-dd HH:mm", 0)]
    [InlineData("dd/MM/yyyy HH:mm", 0)]
    [InlineData("M/d/yyyy H:mm", 1)]
    public void Dated_rows_are_cut_into_years_and_a_leap_year_is_longer(string format, int firstHour)
    {
        DateTime start = new(2019, 1, 1, firstHour, 0, 0);
        IEnumerable<string> rows = Enumerable
            .Range(0, 8760 + 8784)
            .Select(hour =>
                $"{start.AddHours(hour).ToString(format, CultureInfo.InvariantCulture)},{50_000 + hour}e-5\n"
            );

        Study study = folder.With("load.csv", "timestamp,load_pu\n" + string.Concat(rows)).Read();

        Assert.Equal(
            [("2019", 0.5, 8760, 0.50024), ("2020", 0.5, 8784, 0.58784)],
            study.System.WeatherYears.Select(year =>
                (year.Name, year.Probability, year.Hours, year.Series[Bus.DefaultSeries][24])
            )
        );
        Assert.Empty(study.Warnings);
    }

    [Fact]
    public void A_day_that_is_dropped_between_two_years_is_named()
    {
        IEnumerable<DateTime> hours = Enumerable
            .Range(0, 8784 + 8760)
            .Select(hour => new DateTime(2020, 1, 1).AddHours(hour))
            .Where(time => time.DayOfYear < 366);

        Study study = folder
            .With("load.csv", "timestamp,load_pu\n" + string.Concat(hours.Select(time => $"{time:s},0.5{time.Hour}\n")))
            .Read();

        Assert.Equal(
            ["load.csv: 2020-12-31 00:00 to 2020-12-31 23:00 are missing, after the 8760 hours of weather year 2020."],
            study.Warnings
        );
    }

    [Fact]
    public void A_study_adds_a_farm_and_its_series_to_a_network_file()
    {
        using StudyFolder network = StudyFolder
            .OfCase(settings: "\"typicalOutages\": true")
            .With("generators.csv", Units + "W,2,3,0,10,,")
            .With("availability.csv", "hour,W_mw,G1_pu\n1,15,1\n2,6,0.5");

        PowerSystem system = network.Read().System;

        Assert.Equal(["G1", null, "W"], system.Generators.Select(unit => unit.Series));
        Assert.Equal<double>([0.5, 0.2], system.WeatherYears[0].Series["W"]);
        Assert.Equal<double>([1, 1], system.WeatherYears[0].Series[system.Buses[1].Series]);
    }

    [Theory]
    [InlineData(
        "timestamp,load_pu\n2021-03-28 01:00,1\n2021-03-28 03:00,1",
        "line 3, column timestamp: 2021-03-28 02:00 is missing. This looks like a daylight-saving shift"
    )]
    [InlineData(
        "timestamp,load_pu\n2021-10-31 02:00,1\n2021-10-31 02:00,1",
        "line 3, column timestamp: 2021-10-31 02:00 is already on line 2. This looks like a daylight-saving"
    )]
    [InlineData(
        "timestamp,load_pu\n2020-02-28 23:00,1\n2020-03-01 00:00,1",
        "2020-02-29 00:00 to 2020-02-29 23:00 are missing. To leave out 29 February"
    )]
    [InlineData(
        "timestamp,load_pu\n2021-01-01 00:00,1\n2021-01-01 00:30,1",
        "is only 30 minutes after the time before it. A series has one row an hour. For shorter steps, set resample"
    )]
    [InlineData(
        "timestamp,load_pu\n2021-01-01 00:00Z,1\n2021-01-01 01:00,1",
        "some times have an offset from UTC, and some have none"
    )]
    [InlineData("timestamp,load_pu\n01/02/2021 00:00,1", "no date shows whether the day or the month comes first")]
    [InlineData("year,month,day,period,load_pu\n2021,2,29,1,1", "line 2, column day: month 2 of 2021 has no day 29")]
    [InlineData("weather_year,hour,load_pu\na,1,1\na,2,1\nb,1,1", "weather year \"a\" has 2 hours, but \"b\" has 1")]
    [InlineData("time,load_pu\n1,1", "the time of each row is missing")]
    [InlineData("hour,heat\n1,1", "the table has no series")]
    [InlineData("hour,bus_A_pu\n1,1", "no series gives the load of bus B. Add a column bus_B_pu or load_pu")]
    [InlineData("hour,load_pu,load_mw\n1,1,80", "the series \"load\" is already in the column load_pu")]
    [InlineData("hour,load_pu,bus_A_mw\n1,1,80", "out of all proportion to the peak_load_mw of bus A")]
    public void A_bad_load_table_gives_its_one_cause(string text, string expected) =>
        Assert.Contains(expected, Assert.Single(folder.With("load.csv", text).Problems()));

    [Theory]
    [InlineData("timestamp,G1_pu\n2021-01-01 00:00Z,1\n2021-01-01 01:00Z,1", "it has 2 hours, but 1 in load.csv")]
    [InlineData(
        "timestamp,G1_pu\n2021-01-01 00:00+01:00,1",
        "it begins at 2021-01-01 00:00+01:00, but at 2021-01-01 00:00+00:00 in load.csv"
    )]
    [InlineData("hour,G1_pu\n1,55", "line 2, column G1_pu: 55 is more than 1 per unit")]
    [InlineData("hour,G1_pu\n1,-0.1", "line 2, column G1_pu: -0.1 is too small")]
    [InlineData("hour,G1_pu\n1,", "line 2, column G1_pu: a value is needed")]
    [InlineData("hour,G1_ms\n1,8", "unit G1 follows this wind speed, so it needs a power_curve")]
    [InlineData(
        "weather_year,hour,G1_pu\na,1,1\nb,1,1",
        "load.csv: it lacks the weather year a, b of availability.csv"
    )]
    public void Availability_that_does_not_fit_the_load_gives_its_one_cause(string text, string expected)
    {
        folder.With("load.csv", "timestamp,load_pu\n2021-01-01 00:00Z,1").With("availability.csv", text);

        Assert.Contains(expected, Assert.Single(folder.Problems()));
    }

    [Fact]
    public void A_column_that_is_named_as_a_unit_needs_a_unit_of_its_own()
    {
        folder.With("load.csv", "hour,load_pu\n1,1").With("availability.csv", "hour,G1_pu,G2\n1,1,25");

        Assert.Contains("the column \"G2\" does not state its unit", folder.Problems()[0]);
        Assert.Equal<double>([0.5], folder.WithProposedMapping().Read().System.WeatherYears[0].Series["G2"]);
    }

    [Theory]
    [InlineData(
        "weather_year,hour,G1_pu\na,1,1\nb,1,1",
        "load.csv: it has one year, which is used with each of the 2 weather years"
    )]
    [InlineData(
        "timestamp,G1_pu\n2021-07-01,1",
        "load.csv: its first hour (by number) is taken to be the first of availability.csv (2021-07-01 00:00)"
    )]
    [InlineData(
        "hour,G1_pu,G7_pu\n1,1,1",
        "availability.csv: no unit follows these series, so they have no effect: \"G7_pu\""
    )]
    public void What_is_assumed_to_join_series_gets_a_warning(string text, string expected) =>
        Assert.Single(
            folder.With("load.csv", "hour,load_pu\n1,1").With("availability.csv", text).Read().Warnings,
            warning => warning.StartsWith(expected, StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("a,0.33\nb,0.33\nc,0.33", null)]
    [InlineData("a,0.5\nb,0.2\nc,0.2", "the probabilities add up to 0.9, not 1")]
    [InlineData("a,0.5\nb,0.5", "no probability is given for the weather year c")]
    [InlineData("a,0.5\nb,0.5\nc,0\nd,0", "the series have no weather year \"d\"")]
    public void Probabilities_cover_every_year_and_add_up_to_one(string rows, string? expected)
    {
        folder
            .With("load.csv", "weather_year,hour,load_pu\na,1,1\nb,1,1\nc,1,1")
            .With("weather_years.csv", $"weather_year,probability\n{rows}");

        if (expected is null)
            Assert.All(folder.Read().System.WeatherYears, year => Assert.Equal(1.0 / 3, year.Probability, 15));
        else
            Assert.Contains(expected, Assert.Single(folder.Problems()));
    }

    [Theory]
    [InlineData(1001, 1, "the limit of 1000 weather years")]
    [InlineData(1, 100_001, "the limit of 100000 hours in one weather year")]
    public void A_series_past_a_limit_is_refused(int years, int hours, string expected)
    {
        IEnumerable<string> rows = Enumerable.Range(0, years * hours).Select(row => $"{row / hours},{row % hours},1\n");

        Assert.Contains(
            expected,
            Assert.Single(folder.With("load.csv", "weather_year,hour,load_pu\n" + string.Concat(rows)).Problems())
        );
    }
}
