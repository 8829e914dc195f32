using System.Globalization;
using CsCheck;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.SystemTables;

/// <summary>Times as spreadsheets, pandas and operators write them.</summary>
public sealed class TimeFormTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Date,Hour", "2020-02-28,24|2020-02-29,1|2020-02-29,2")]
    [InlineData("Date,Hour", "28.02.2020,23|29.02.2020,0|29.02.2020,1")]
    [InlineData("Date,Time", "20200228,11:00 PM|20200229,12:00 AM|20200229,1:00 AM")]
    [InlineData("Date,Time", "2020-02-28,24:00|2020-02-29,01:00|2020-02-29,02:00")]
    [InlineData("Day,Interval", "2020-02-28,23:00-24:00|2020-02-29,00:00-01:00|2020-02-29,01:00-02:00")]
    [InlineData("Trading Date,HE", "2/28/2020,24|2/29/2020,1|2/29/2020,2")]
    [InlineData("Hour Ending", "02/28/2020 24:00|02/29/2020 01:00|02/29/2020 02:00")]
    [InlineData("Year,Month,Day,Hour", "2020,Feb,28,23|2020,February,29,0|2020,2,29,1")]
    [InlineData("", "2020-02-28 23:00:00+00:00|2020-02-29 00:00:00+00:00|2020-02-29 01:00:00+00:00")]
    [InlineData("time", "2/28/20 23:00|2/29/20 0:00|2/29/20 1:00")]
    [InlineData("time", "20-02-28 23:00|20-02-29 00:00|20-02-29 01:00")]
    [InlineData("Timestamp (UTC)", "28-Feb-2020 23:00|29-Feb-2020|29 February 2020 01:00")]
    [InlineData("timestamp", "\"Feb 28, 2020 11:00 PM\"|\"Sat, Feb 29, 2020 12:00 AM\"|29FEB2020:01:00:00")]
    [InlineData("timestamp", "2020-02-28T23|2020-02-29 00|20200229T0100")]
    [InlineData("timestamp", "2020022823|202002290000|20200229:0100")]
    [InlineData("timestamp", "43889.95833|43890|43890.042")]
    [InlineData("timestamp", "1582930800|1582934400|1582938000000")]
    [InlineData("timestamp", "2020-02-28 22:59:59.997|2020-02-28 23:59:59|2020-02-29 01:00:01")]
    [InlineData(
        "MTU",
        "28.02.2020 23:00 - 29.02.2020 00:00|29.02.2020 00:00 - 01:00|2020-02-29T01:00/2020-02-29T02:00"
    )]
    [InlineData("Interval End,Interval Start", "x,2020-02-28 23:00|x,2020-02-29 00:00|x,2020-02-29 01:00")]
    [InlineData("Date,Hour Ending", "2020-02-28,2400|2020-02-29,0100|2020-02-29,0200")]
    [InlineData("Date,Hour", "28 Feb 2020,23|Feb 29 2020,0|29 Feb 20,1")]
    [InlineData("Date,Hour Ending", "2020-02-29,0|2020-02-29,1|2020-02-29,2")]
    [InlineData("Date,HE", "2020-02-28,HE24|2020-02-29,HE01|2020-02-29,HE 2")]
    [InlineData("Date,Hours", "2020-02-28,23 - 00|2020-02-29,00 - 01|2020-02-29,01 - 02")]
    [InlineData("Date,Time", "2020-02-28,11 PM|2020-02-29,12 AM|2020-02-29,1 AM")]
    [InlineData("Date,Time", "2020-02-28,23|2020-02-29,0|2020-02-29,1")]
    [InlineData("Date,Time", "2020-02-28,0.95833|2020-02-29,0|2020-02-29,0.04167")]
    [InlineData("Date,Time", "2020-02-28,1899-12-30 23:00|2020-02-29,1899-12-30 00:00|2020-02-29,0 days 01:00:00")]
    [InlineData("Date,Time", "2020-02-28,23:00-05:00|2020-02-29,00:00-05:00|2020-02-29,01:00-05:00")]
    [InlineData("Datum,von,bis", "28.02.2020,23:00,00:00|29.02.2020,00:00,01:00|29.02.2020,01:00,02:00")]
    [InlineData("timestamp,hour", "2020-02-28,24|2020-02-29,1|2020-02-29,2")]
    [InlineData("YEAR,MO,DY,HR", "20,2,28,23|20,2,29,0|20,2,29,1")]
    [InlineData("End", "2020-02-29 00:00|2020-02-29 01:00|2020-02-29 02:00")]
    [InlineData("Horodate", "28/02/2020 23h00|29/02/2020 00:00|29/02/2020 01h")]
    [InlineData("timestamp", "20200228 23|Feb 29 2020 12AM|29th February 2020 at 01:00")]
    [InlineData("timestamp", "28.02.2020 23.00|29.02.2020 00:00 Uhr|2020年2月29日 1:00")]
    [InlineData("timestamp", "1582930800000000000|1582934400000000|1582938000")]
    [InlineData("timestamp", "2020-02-28 23:00-00:00|2020-02-29 00:00-01:00|2020-02-29 01:00-02:00")]
    [InlineData("timestamp", "2020-02-28 23:00-05:00|2020-02-29 00:00-05:00|2020-02-29 01:00-05:00")]
    [InlineData("Hour Ending", "28.02.2020 23:00-29.02.2020 00:00|29.02.2020 00:00 - 01:00|2020-02-29T01:00/PT1H")]
    public void Every_form_gives_the_same_hours(string heading, string times)
    {
        string[] values = ["0.5", "1", "0.75"];
        IEnumerable<string> rows = times.Split('|').Zip(values, (time, value) => $"{time},{value}\n");

        Study study = folder.With("load.csv", $"{heading},load_pu\n{string.Concat(rows)}").Read();

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(study));
        Assert.Equal(new DateTime(2020, 2, 28, 23, 0, 0), study.System.WeatherYears[0].Start);
    }

    [Fact]
    public void Any_run_of_more_than_a_day_is_read_rightly_in_any_order_of_its_dates()
    {
        Gen<string> formats = Gen.OneOf(
            "d/M/yyyy H:mm",
            "M/d/yyyy h:mm tt",
            "dd/MM/yy HH:mm",
            "MM-dd-yy HH:mm",
            "yy/MM/dd HH:mm",
            "dd.MM.yy HH:mm:ss",
            "d MMM yy HH:mm"
        );

        Seeded.Check(Gen.Select(formats, Gen.Int[0, 80 * 8760], Gen.Int[25, 60]), 150, sample =>
        {
            (string format, int firstHour, int hours) = sample;
            DateTime start = new DateTime(1960, 1, 1).AddHours(firstHour);
            folder.With(
                "load.csv",
                Table("timestamp", Enumerable.Range(0, hours).Select(hour => Text(start.AddHours(hour), format)))
            );

            WeatherYear year = folder.Read().System.WeatherYears.Single();

            Assert.Equal((start, hours), (year.Start!.Value, year.Hours));
        });
    }

    [Fact]
    public void Hours_that_count_through_the_year_are_not_hours_of_the_date_beside_them()
    {
        IEnumerable<string> times = Enumerable.Range(0, 48).Select(hour => $"2020-01-0{1 + hour / 24},{hour + 1}");

        Assert.Equal(48, folder.With("load.csv", Table("Date,hour", times)).Read().System.WeatherYears.Single().Hours);
    }

    [Theory]
    [InlineData("Date,Hour Ending", "{0:00}:00")]
    [InlineData("Date,Time", "{0}:00")]
    [InlineData("Date,Hour", "{0}")]
    public void A_midnight_that_closes_each_day_is_its_end(string heading, string format)
    {
        IEnumerable<string> times = Enumerable
            .Range(0, 48)
            .Select(hour => $"2020-01-{13 + hour / 24},{Label(hour + 1)}");

        WeatherYear year = folder.With("load.csv", Table(heading, times)).Read().System.WeatherYears.Single();

        Assert.Equal(new DateTime(2020, 1, 13), year.Start);
        Assert.Equal(year.Series[Bus.DefaultSeries].Order(), year.Series[Bus.DefaultSeries]);

        string Label(int hour) => string.Format(CultureInfo.InvariantCulture, format, hour % 24);
    }

    [Theory]
    [InlineData("Europe/Berlin")]
    [InlineData("(CET/CEST)")]
    public void The_zone_may_stand_behind_each_time(string zone)
    {
        string[] hours = ["01", "03", "04"];
        folder.With("load.csv", Table("MTU", hours.Select(hour => $"26.03.2023 {hour}:00 {zone}")));

        Assert.Equal(3, folder.Read().System.WeatherYears.Single().Hours);
    }

    [Theory]
    [InlineData("dd.MM.")]
    [InlineData("d-MMM")]
    [InlineData("MM/dd")]
    public void Dates_need_no_year_beside_a_column_for_each(string format)
    {
        DateTime[] hours = [.. Enumerable.Range(0, 48).Select(hour => new DateTime(2001, 2, 28).AddHours(hour))];
        IEnumerable<string> rows = hours.Select(hour => $"{Text(hour, format)},{hour.Hour + 1},70,80");
        folder.With("load.csv", $"Date,Hour,Demand 1982 (MW),1983 Load (MW)\n{string.Join('\n', rows)}");

        Assert.Equal(
            [("1982", 48), ("1983", 48)],
            folder.Read().System.WeatherYears.Select(year => (year.Name, year.Hours))
        );
    }

    [Fact]
    public void The_hours_of_one_day_do_without_a_date_that_cannot_be_told() =>
        Assert.Equal(
            StudyFolder.CleanData(),
            StudyFolder.Data(
                folder.With("load.csv", "date,hour,load_pu\n1/2/2020,1,0.5\n1/2/2020,2,1\n1/2/2020,3,0.75").Read()
            )
        );

    [Fact]
    public void One_ambiguous_day_is_read_by_the_mapping_that_the_error_writes_out()
    {
        folder.With("load.csv", "timestamp,load_pu\n01/02/2021 00:00,1");

        Assert.Equal(new DateTime(2021, 2, 1), folder.WithProposedMapping().Read().System.WeatherYears[0].Start);
    }

    // The clocks of Chicago went forward at 02:00 on 12 March 2023, and back at 02:00 on 5 November.
    [Theory]
    [InlineData("timestamp", "2023-03-12 ", "00:00 01:00 03:00 04:00")]
    [InlineData("timestamp", "2023-11-05 ", "00:00 01:00 01:00 02:00")]
    [InlineData("Hour Ending", "2023-03-12 ", "01:00 02:00 04:00 05:00")]
    [InlineData("Hour Ending", "2023-11-05 ", "01:00 02:00 02:00DST 03:00")]
    [InlineData("Hour Ending", "2023-03-12 ", "01:00 03:00 04:00 05:00")]
    [InlineData("Hour Ending", "2023-11-05 ", "01:00 01:00 02:00 03:00")]
    [InlineData("Date,Hour", "2023-03-12,", "1 2 3 4")]
    [InlineData("Date,Hour", "2023-11-05,", "1 2 3 4")]
    [InlineData("Date,Hour", "2023-11-05,", "1 2 2 3")]
    [InlineData("Date,HE", "2023-11-05,", "1 2 02X 3")]
    [InlineData("Date,HE", "2023-11-05,", "1 2 25 3")]
    public void Local_hours_run_on_through_a_change_of_the_clocks(string heading, string day, string hours)
    {
        folder
            .With("load.csv", Table(heading, hours.Split(' ').Select(hour => day + hour)))
            .With("study.json", InZone("America/Chicago"));

        WeatherYear year = folder.Read().System.WeatherYears.Single();

        Assert.Equal<double>([0.3, 0.301, 0.302, 0.303], year.Series[Bus.DefaultSeries]);
        Assert.Equal(0, year.Start!.Value.Hour);
    }

    [Fact]
    public void In_a_table_that_runs_backwards_the_later_of_a_repeated_hour_comes_first()
    {
        string[] hours = ["02:00", "01:00", "01:00", "00:00"];
        folder
            .With("load.csv", Table("timestamp", hours.Select(hour => $"2023-11-05 {hour}")))
            .With("study.json", InZone("CPT"));

        Assert.Equal<double>(
            [0.303, 0.302, 0.301, 0.3],
            folder.Read().System.WeatherYears[0].Series[Bus.DefaultSeries]
        );
    }

    [Fact]
    public void A_zone_gives_times_in_utc_their_local_days()
    {
        folder.With("load.csv", "timestamp,load_pu\n2023-07-01T05:00Z,1").With("study.json", InZone("America/Chicago"));

        Assert.Equal(new DateTime(2023, 7, 1), folder.Read().System.WeatherYears[0].Start);
    }

    [Theory]
    [InlineData(
        "America/Chicago",
        "2023-03-12 02:00 does not exist in America/Chicago, where the clocks go forward then. "
            + "If the times are standard time all year, set timeZone to UTC-06:00."
    )]
    [InlineData("Texas", "\"Texas\" is not a time zone such as")]
    public void A_zone_that_does_not_fit_is_named(string zone, string expected)
    {
        folder
            .With("load.csv", "timestamp,load_pu\n2023-03-12 01:00,1\n2023-03-12 02:00,1")
            .With("study.json", InZone(zone));

        Assert.Contains(expected, Assert.Single(folder.Problems()));
    }

    private static string InZone(string zone) =>
        $"{{\"formatVersion\": 1, \"settings\": {{\"timeZone\": \"{zone}\"}}}}";

    private static string Text(DateTime time, string format) => time.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>The load is 0.3 in the first row, and 0.001 more in each after it.</summary>
    private static string Table(string heading, IEnumerable<string> times) =>
        $"{heading},load_pu\n" + string.Concat(times.Select((time, row) => $"{time},{300 + row}e-3\n"));
}
