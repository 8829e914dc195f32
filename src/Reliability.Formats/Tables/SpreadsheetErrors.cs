namespace Reliability.Formats.Tables;

/// <summary>The values that a spreadsheet shows where a formula has none.</summary>
internal static class SpreadsheetErrors
{
    /// <summary>Stands for a formula that was saved without its value.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    public static bool IsOne(ReadOnlySpan<char> text) =>
        text
            is "#N/A"
                or "#REF!"
                or "#NAME?"
                or "#VALUE!"
                or "#DIV/0!"
                or "#NUM!"
                or "#NULL!"
                or "#SPILL!"
                or "#CALC!"
                or Uncalculated;
}
