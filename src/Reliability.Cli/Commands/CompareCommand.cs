using System.CommandLine;
using System.Text.Json;
using Reliability.Cli.Terminal;
using Reliability.Formats.Sources;
using Reliability.Reports.Comparing;

namespace Reliability.Cli.Commands;

/// <summary>reliability compare</summary>
internal sealed class CompareCommand : Command
{
    private readonly Argument<string> firstArgument = new("A")
    {
        Description = "A result.json, or the folder that holds one.",
    };

    private readonly Argument<string> secondArgument = new("B") { Description = "Another. Changes are B less A." };
    private readonly Option<bool> jsonOption = new("--json") { Description = "Print the comparison as JSON." };

    public CompareCommand()
        : base("compare", "Set two results side by side, and say which differences are significant.")
    {
        Add(firstArgument);
        Add(secondArgument);
        Add(jsonOption);
        SetAction(Compare);
    }

    private void Compare(ParseResult parsed)
    {
        string pathA = parsed.GetRequiredValue(firstArgument);
        string pathB = parsed.GetRequiredValue(secondArgument);
        Comparison comparison = Comparison.Of(Read(pathA), Read(pathB));
        if (parsed.GetValue(jsonOption))
        {
            Console.WriteLine(JsonSerializer.Serialize(comparison, ComparisonJson.Default.Comparison));
            return;
        }

        string[] lines =
        [
            $"A: {comparison.A} ({pathA})",
            $"B: {comparison.B} ({pathB})",
            .. ComparisonSummary.Lines(comparison),
        ];
        Console.WriteLine(string.Join(Environment.NewLine, lines));
    }

    private static StudyResult Read(string path)
    {
        string file = Directory.Exists(path) ? Path.Combine(path, StandardNames.Result) : path;
        if (!File.Exists(file))
        {
            const string Cause = "there is no such file. Give a result.json, or the folder that run --out wrote.";
            throw BadInput.InFile(file, Cause);
        }

        StudyResult result = Parse(file);
        if (!ListsEachBusOnce(result))
            throw BadInput.InFile(file, "its list of buses has an empty or a repeated entry.");
        return result;
    }

    private static StudyResult Parse(string file)
    {
        try
        {
            return ResultFiles.FromJson(File.ReadAllText(file));
        }
        catch (JsonException failure) when (failure.LineNumber is long lineFromZero)
        {
            const string Cause = "this is not a whole result, as run --out or run --json writes it.";
            throw BadInput.InFile(file, Cause, line: (int)lineFromZero + 1);
        }
        catch (Exception failure) when (failure is JsonException or IOException or UnauthorizedAccessException)
        {
            throw BadInput.InFile(file, failure.Message);
        }
    }

    private static bool ListsEachBusOnce(StudyResult result)
    {
        if (result.Buses.Any(bus => bus is null))
            return false;

        return result.Buses.DistinctBy(bus => bus.Bus).Count() == result.Buses.Count;
    }
}
