using System.Text;

namespace Reliability.Formats.Problems;

/// <summary>The findings of one kind, which <paramref name="pluralNoun"/> names, with each cause told once.</summary>
internal sealed class FindingList(string pluralNoun)
{
    private readonly OrderedDictionary<string, FileFindings> files = [];

    public int Count { get; private set; }

    public bool HasAnyIn(string? file) => files.ContainsKey(file ?? "");

    public void Add(InputPlace place, string cause, string? root)
    {
        Count++;
        if (!files.TryGetValue(place.File ?? "", out FileFindings? file))
        {
            file = new FileFindings(place.File);
            files.Add(place.File ?? "", file);
        }

        // A finding with no line is about a whole table, and has no like.
        string key = place.Line is null ? $"#{Count}" : $"{FieldOf(place)}\n{root ?? ShapeOf(cause)}";
        if (file.Causes.TryGetValue(key, out RepeatedFinding? repeats))
            repeats.Add(place, cause, Count, hasSameRoot: root is not null);
        else if (file.Causes.Count < Findings.ListedPerFile)
            file.Causes.Add(key, new RepeatedFinding(place, cause, Count));
        else
            file.Unlisted++;
    }

    /// <summary>File by file, in the order of their first findings, and by line within each file.</summary>
    public IEnumerable<InputProblem> InOrder(Func<InputProblem, InputProblem> restate)
    {
        foreach (FileFindings file in files.Values)
        {
            IEnumerable<NumberedFinding> told = file.Causes.Values.SelectMany(repeats => repeats.Tell(restate));
            foreach (NumberedFinding finding in told.OrderBy(finding => finding.Line).ThenBy(finding => finding.Number))
                yield return finding.Problem;

            if (file.Unlisted > 0)
            {
                string cause = $"further {pluralNoun} that are not listed: {file.Unlisted}.";
                yield return restate(new InputPlace(file.Name).Problem(cause));
            }
        }
    }

    /// <summary>The table's column, or the key where the column is just a position in a line of text.</summary>
    private static string? FieldOf(InputPlace place) =>
        place.Column is { } column && !column.All(char.IsAsciiDigit) ? column : place.Key;

    /// <summary>
    /// The cause without the quoted value that it starts with, and without any word that has a digit.
    /// </summary>
    private static string ShapeOf(string cause)
    {
        ReadOnlySpan<char> rest = cause.StartsWith('"') ? cause.AsSpan(cause.IndexOf('"', 1) + 1) : cause;
        StringBuilder shape = new(rest.Length);
        foreach (Range word in rest.Split(' '))
        {
            if (!rest[word].ContainsAnyInRange('0', '9'))
                shape.Append(rest[word]).Append(' ');
        }
        return shape.ToString();
    }

    private sealed record FileFindings(string? Name)
    {
        public OrderedDictionary<string, RepeatedFinding> Causes { get; } = [];

        public int Unlisted { get; set; }
    }
}
