using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.StudyReading;

/// <summary>A long table in the study file is not kept as items, and must read as a short one does.</summary>
public sealed class LongInlineTableTests : IDisposable
{
    private const int Hours = 1_500;

    private readonly StudyFolder folder = new();
    private readonly string[] rows =
    [
        .. Enumerable.Range(1, Hours).Select(hour => $$"""{"hour": {{hour}}, /* é */ "load_mw": {{hour % 80}}},"""),
    ];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_value_is_read() =>
        Assert.Equal(
            Enumerable.Range(1, Hours).Select(hour => hour % 80 / 80.5),
            Saved().Read().System.WeatherYears.Single().Series[Bus.DefaultSeries]
        );

    [Theory]
    [InlineData("""{"hour": 1400, "load_mw": "x"},""", "line 1401, column 16: load_mw: \"x\" is not a number.")]
    [InlineData(
        """{"hour": 1400, "hour": 1, "load_mw": 1},""",
        "line 1401, column 16: the key \"hour\" is already on line 1401."
    )]
    public void A_fault_is_told_once_and_at_its_place(string row, string expected)
    {
        rows[1399] = row;

        Assert.Equal($"study.json, {expected}", Assert.Single(Saved().Problems()));
    }

    private StudyFolder Saved() =>
        folder.With("study.json", $"{{\"formatVersion\": 1, \"tables\": {{\"load\": [\n{string.Join('\n', rows)}]}}}}");
}
