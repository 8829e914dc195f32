using Reliability.Formats.Tables;

namespace Reliability.Formats.StudyWriting;

/// <summary>A cell to write. Its column is left out if every cell has the <paramref name="usual"/> text.</summary>
internal readonly struct OutputCell(string heading, string text, string? usual = null)
{
    public OutputCell(string heading, double? number, string? usual = null)
        : this(heading, CsvText.Number(number), usual) { }

    public string Heading => heading;

    public string Text => text;

    public bool IsUsual => text == usual;

    /// <summary>A cell of a column that is left out if it is empty in every row.</summary>
    public static OutputCell Optional(string heading, string? text) => new(heading, text ?? "", usual: "");

    /// <inheritdoc cref="Optional(string, string?)"/>
    public static OutputCell Optional(string heading, double? number) => Optional(heading, CsvText.Number(number));
}
