namespace Reliability.Formats.Tables.Workbooks;

/// <summary>A workbook in one of the formats that spreadsheets save.</summary>
internal interface IWorkbookFormat : IDisposable
{
    IReadOnlyList<string> SheetNames { get; }

    /// <summary>The sheet at this position among the names. Its lines can be read until this is disposed of.</summary>
    Sheet Read(int position, string title);
}
