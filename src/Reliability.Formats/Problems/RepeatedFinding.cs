namespace Reliability.Formats.Problems;

/// <summary>The findings of one file that have one cause. Only the first few are kept.</summary>
internal sealed class RepeatedFinding(InputPlace firstPlace, string firstCause, int firstNumber)
{
    /// <summary>Up to so many findings that differ in their values are each listed, as slips to be put right.</summary>
    private const int MostListedApart = 3;

    private const int MostKept = 9;

    private readonly List<NumberedFinding> kept = [new(firstPlace.Problem(firstCause), firstPlace.Line, firstNumber)];
    private int count = 1;
    private bool areAllSame = true;

    public void Add(InputPlace place, string cause, int number, bool hasSameRoot)
    {
        count++;
        areAllSame &= hasSameRoot || cause == firstCause;
        if (kept.Count < MostKept)
            kept.Add(new NumberedFinding(place.Problem(cause), place.Line, number));
    }

    /// <summary>Each of a few findings, or else the first with the count of the others.</summary>
    public IEnumerable<NumberedFinding> Tell(Func<InputProblem, InputProblem> restate)
    {
        if (count == 1 || (count <= MostListedApart && !areAllSame))
            return kept.Select(finding => finding with { Problem = restate(finding.Problem) });

        InputProblem first = restate(kept[0].Problem);

        string lines = first.Line is null ? "" : $", on {OtherLines()}";
        return
        [
            kept[0] with
            {
                Problem = first with { Cause = $"{first.Cause} ({count - 1} more like this{lines}.)" },
            },
        ];
    }

    private string OtherLines()
    {
        int?[] lines = [.. kept.Skip(1).Select(finding => finding.Line).Distinct()];
        string listed = $"{(lines.Length == 1 ? "line" : "lines")} {string.Join(", ", lines)}";
        return count > kept.Count ? $"{listed} and others" : listed;
    }
}
