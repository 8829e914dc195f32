using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;

namespace Reliability.Reports.Operating;

/// <summary>A sentence and a table for the terminal and the report alike. Only the report has its charts and its note, and some parts are for it alone.</summary>
internal sealed record OperatingPart(string Title, string Lead, TextTable Table)
{
    public Func<Html[]> Charts { get; init; } = () => [];

    public string Note { get; init; } = "";

    public bool HasTableInTerminal { get; init; } = true;
}
