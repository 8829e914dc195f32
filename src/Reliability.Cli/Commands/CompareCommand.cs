using System.CommandLine;
using System.Text.Json;
using Reliability.Cli.Terminal;
using Reliability.Formats.Sources;
using Reliability.Reports.Comparing;

namespace Reliability.Cli.Commands;

/// <summary>reliability compare</summary>
internal sealed class CompareCommand : Command
{
    private readonly Argument<string> first = new("A") { Description = "A result.json, or the folder that holds one." };
    private readonly Argument<string> second = new("B") { Description = "Another. Changes are B less A." };
    private readonly Option<bool> json = new("--json") { Description = "Print the comparison as JSON." };

    public CompareCommand()
        : base("compare", "Set two results side by side, and say which differences are significant.")
    {
        Add(first);
        Add(second);
        Add(json);
        SetAction(Compare);
    }

    private void Compare(ParseResult parsed)
    {
        (string a, string b) = (parsed.GetRequiredValue(first), parsed.GetRequiredValue(second));
        Comparison comparison = Comparison.Of(Read(a), Read(b));
        IEnumerable<string> lines = parsed.GetValue(json)
            ? [JsonSerializer.Serialize(comparison, ComparisonJson.Default.Comparison)]
            : [$"A: {comparison.A} ({a})", $"B: {comparison.B} ({b})", .. ComparisonSummary.Lines(comparison)];
        Console.WriteLine(string.Join(Environment.NewLine, lines));
    }

    private static StudyResult Read(string path)
    {
        string file = Directory.Exists(path) ? Path.Combine(path, StandardNames.Result) : path;
        InvalidStudyException Problem(string cause, long? line = null) =>
            new([new InputProblem(cause) { File = file, Line = (int?)line }]);

        if (!File.Exists(file))
            throw Problem("there is no such file. Give a result.json, or the folder that run --out wrote.");
        try
        {
            StudyResult result = ResultFiles.FromJson(File.ReadAllText(file));
            return
                result.Buses.All(bus => bus is not null)
                && result.Buses.DistinctBy(bus => bus.Bus).Count() == result.Buses.Count
                ? result
                : throw Problem("its list of buses has an empty or a repeated entry.");
        }
        catch (JsonException failure) when (failure.LineNumber is not null)
        {
            throw Problem("this is not a whole result, as run --out or run --json writes it.", failure.LineNumber + 1);
        }
        catch (Exception failure) when (failure is JsonException or IOException or UnauthorizedAccessException)
        {
            throw Problem(failure.Message);
        }
    }
}
