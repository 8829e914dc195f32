using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.SystemTables;

public sealed class ResampleTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    // Three steps of five minutes lack 20 MW, which the hour's mean of 97.5 MW hides.
    [Theory]
    [InlineData("mean", 0, "hides peaks within the hour")]
    [InlineData("max", 20, "which is the highest load. That then lasts all hour")]
    public async Task A_peak_within_the_hour_is_lost_or_lasts_all_hour(string how, double eensMwh, string effect)
    {
        IEnumerable<string> rows = Enumerable
            .Range(0, 12)
            .Select(step => $"2030-01-01T00:{5 * step:00}Z,{(step < 9 ? 90 : 120)}\n");
        Study study = With(how, "timestamp,load_mw\n" + string.Concat(rows))
            .With("buses.csv", "bus,peak_load_mw\nA,120\nB,0")
            .With("generators.csv", "id,bus,capacity_mw,FOR\nG,A,100,0")
            .Read();

        StudySettings exact = new() { Method = Method.Exact, Network = NetworkModel.CopperPlate };
        StudyResult result = await StudyRunner.RunAsync(
            study with
            {
                Settings = exact,
            },
            null,
            TestContext.Current.CancellationToken
        );

        Assert.Equal(eensMwh, result.Indices.EensMwhPerYear.Value, 9);
        string warning = Assert.Single(result.Warnings, warning => warning.Contains(effect));
        Assert.EndsWith("On line 11, load_mw is 120, but the mean of its hour is 97.5.", warning);
    }

    [Theory]
    [InlineData(
        "timestamp,load_pu",
        "2020-01-13 00:00,0.25|2020-01-13 00:30,0.75|2020-01-13 01:30,1|2020-01-13 01:00,0.5"
    )]
    [InlineData(
        "Interval ending,load_pu",
        "2020-01-13 00:30,0.25|2020-01-13 01:00,0.75|2020-01-13 01:30,1|2020-01-13 02:00,0.5"
    )]
    [InlineData(
        "date,hour,minute,load_pu",
        "2020-01-13,0,0,0.25|2020-01-13,0,30,0.75|2020-01-13,1,0,1|2020-01-13,1,30,0.5"
    )]
    [InlineData(
        "timestamp,load_mwh",
        "2020-01-13 00:00,20|2020-01-13 00:30,20.25|2020-01-13 01:00,30|2020-01-13 01:30,30.375"
    )]
    public void Half_hours_in_any_form_make_the_same_hours(string header, string rows)
    {
        WeatherYear year = With("mean", $"{header}\n{rows.Replace('|', '\n')}").Read().System.WeatherYears.Single();

        Assert.Equal<double>([0.5, 0.75], year.Series[Bus.DefaultSeries]);
        Assert.Equal(new DateTime(2020, 1, 13), year.Start);
    }

    [Fact]
    public void A_day_of_48_periods_has_24_hours()
    {
        IEnumerable<string> rows = Enumerable.Range(1, 48).Select(period => $"2020-01-13,{period},{period}e-2\n");

        WeatherYear year = With("max", "Date,Settlement period,load_pu\n" + string.Concat(rows))
            .Read()
            .System.WeatherYears[0];

        Assert.Equal(Enumerable.Range(1, 24).Select(hour => 2 * hour / 100.0), year.Series[Bus.DefaultSeries]);
    }

    [Fact]
    public void A_table_may_change_its_step()
    {
        DateTime start = new(2020, 1, 13);
        int[] minutes =
        [
            .. Enumerable.Range(0, 24).Select(hour => 60 * hour),
            .. Enumerable.Range(96, 96).Select(step => 15 * step),
        ];
        IEnumerable<string> rows = minutes.Select(minute => $"{start.AddMinutes(minute):s},0.7\n");

        WeatherYear year = With("mean", "timestamp,load_pu\n" + string.Concat(rows)).Read().System.WeatherYears[0];

        Assert.Equal(Enumerable.Repeat(0.7, 48), year.Series[Bus.DefaultSeries]);
    }

    [Fact]
    public void The_worst_step_of_availability_is_its_lowest()
    {
        With("max", "timestamp,load_pu\n2020-01-13 00:00,1");
        folder.With("availability.csv", "timestamp,G1_pu\n2020-01-13 00:00,0.9\n2020-01-13 00:30,0.2");

        Assert.Equal<double>([0.2], folder.Read().System.WeatherYears[0].Series["G1"]);
    }

    [Theory]
    [InlineData("00:00 00:15 00:45 01:00 01:15 01:30 01:45", "the hour from 2020-01-13 00:00 has 3 rows, and needs 4")]
    [InlineData("00:00 00:30 01:00 02:00 02:30", "the hour from 2020-01-13 01:00 has 1 rows, and needs 2")]
    [InlineData("00:00 00:30 02:00 02:30", "2020-01-13 01:00 is missing.")]
    [InlineData("00:30 01:00 01:30", "If the times are the ends of their steps, head the column hour_ending.")]
    [InlineData("00:00 00:25 00:50", "its steps of 25 minutes do not divide an hour.")]
    public void A_missing_step_is_named(string times, string expected)
    {
        IEnumerable<string> rows = times.Split(' ').Select(time => $"2020-01-13 {time},1\n");

        Assert.Contains(expected, Assert.Single(With("mean", "timestamp,load_pu\n" + string.Concat(rows)).Problems()));
    }

    private StudyFolder With(string how, string load) =>
        folder
            .With("study.json", $"{{\"formatVersion\": 1, \"settings\": {{\"resample\": \"{how}\"}}}}")
            .With("load.csv", load);
}
