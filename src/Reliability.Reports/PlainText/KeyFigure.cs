namespace Reliability.Reports.PlainText;

/// <summary>One of the few figures that sum up a result.</summary>
/// <param name="Name">Such as "LOLE".</param>
/// <param name="Figure">Such as "10.5 ± 0.4".</param>
/// <param name="Remark">Its unit, or a few words on what it means.</param>
internal sealed record KeyFigure(string Name, string Figure, string Remark)
{
    /// <summary>A blank line and then the figures in aligned columns; nothing if there are none.</summary>
    public static IEnumerable<string> ToLines(IEnumerable<KeyFigure> figures)
    {
        string[][] rows = [.. figures.Select(figure => new[] { figure.Name, figure.Figure, figure.Remark })];
        return rows.Length == 0 ? [] : ["", .. TextTable.Align(rows)];
    }
}
