using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Makes rows of the lines below a header, and reports those that do not fit it.</summary>
/// <param name="sheet">The whole sheet.</param>
/// <param name="columns">What its headings are read as.</param>
/// <param name="lastHeaderLine">The number of the header's line, or of the row of units below it.</param>
/// <param name="findings">Told of the lines that are left out or do not fit.</param>
internal sealed class SheetBody(Sheet sheet, ColumnMap columns, int lastHeaderLine, Findings findings)
{
    private const int MostCommentedRowsKept = InputLimits.MostBuses;

    private readonly int headerWidth = columns.Slots.Count;

    // In a workbook the table need not begin in column A.
    private readonly Slot firstSlot = sheet.IsInWorkbook
        ? columns.Slots.First(slot => slot.Heading.Text.Length > 0)
        : columns.Slots[0];

    private readonly int[] requiredPositions =
    [
        .. columns
            .Columns.Where(column => column.Use == ColumnUse.Required)
            .Select(column => columns.SlotOf(column)!.Position),
    ];

    public ColumnMap Columns => columns;

    /// <summary>The whole rows that were left out as comments, in which a reader may yet find a name.</summary>
    public List<Row> CommentedRows { get; } = [];

    private IEnumerable<SheetLine> Lines => sheet.Merged.Fill(sheet.Lines, lastHeaderLine, headerWidth);

    /// <summary>Made at the first number, since a reader of series takes up more columns until then.</summary>
    private MarkSurvey Survey => field ??= SurveyMarks();

    public IEnumerable<Row> Rows()
    {
        WarnOfMergedNumbers();
        foreach (SheetLine line in Lines)
        {
            if (IsComment(line))
                PassOver(line);
            else if (!IsCodeFence(line))
                yield return ToRow(line);
        }
    }

    /// <summary>The rows at which a column changes, where those are quickly found. They report nothing.</summary>
    public IEnumerable<Row> RowsThatChange(Column column)
    {
        IEnumerable<SheetLine> lines = sheet.LinesThatChange(columns.SlotOf(column)!.Position);
        return lines
            .Where(line => line.Number > lastHeaderLine && !IsComment(line))
            .Select(line => RowOf(line, findingsOfCells: null));
    }

    public NumberMarks MarksOf(Column column, Slot slot)
    {
        if (sheet.MarkIsCertain)
            return new NumberMarks(sheet.UsualDecimalMark);

        // No share is in the thousands, so 1,025 among decimal points is more likely a slip.
        NumberMarks marks = Survey.MarksOf(slot.Position);
        return column.Unit?.Dimension == Dimension.Share ? marks with { Thousands = null } : marks;
    }

    /// <summary>Null if the table lacks the column.</summary>
    public Cell? CellOf(SheetLine line, Column column)
    {
        if (columns.SlotOf(column) is not { } slot)
            return null;

        Cell cell = new(line.TextAt(slot.Position), sheet.PlaceOf(line, slot.Position, slot.LabelOf(column)));
        if (column.IsText)
            return cell;

        CellStyle style = line.StyleAt(slot.Position);
        bool formatHasUnit = style.Unit is not null && column.UnitFor(style.Unit) is not null;
        return cell with
        {
            Marks = style.IsText ? default : MarksOf(column, slot),
            Unit = formatHasUnit ? style.Unit : slot.Heading.Unit,
        };
    }

    /// <summary>The ``` that closes a table which was copied from a chat or a README.</summary>
    private static bool IsCodeFence(SheetLine line) => line.CellCount == 1 && line.SpanAt(0) is "```";

    /// <summary>Units are often called #1 and #2, so a whole row with such a name is no comment.</summary>
    private bool IsComment(SheetLine line)
    {
        if (line.Fault is not null)
            return false;
        if (!MayBeComment(line))
            return line.BeginsComment(firstSlot.Position) || IsFootnote(line);

        bool isNotWhole = FaultOfWidth(line) is not null || HasOnlyFirstCell(line);
        bool isGap = GapMarkers.IsWord(line.TextAt(firstSlot.Position));
        return !isGap && (isNotWhole || NumberPositions().Contains(firstSlot.Position));
    }

    private bool MayBeComment(SheetLine line) =>
        line is not TextLine { IsEscaped: true } && CommentMarks.MayBegin(line.SpanAt(firstSlot.Position));

    private bool IsFootnote(SheetLine line) =>
        HasOnlyFirstCell(line) && CommentMarks.IsFootnote(line.SpanAt(firstSlot.Position));

    private bool HasOnlyFirstCell(SheetLine line) => line.Width == firstSlot.Position + 1;

    private void PassOver(SheetLine comment)
    {
        if (FaultOfWidth(comment) is null && CommentedRows.Count < MostCommentedRowsKept)
            CommentedRows.Add(RowOf(comment, findings));
        findings.Warn(sheet.PlaceOf(comment), "the line begins as a comment does, and is left out.");
    }

    private Row RowOf(SheetLine line, Findings? findingsOfCells) =>
        new(sheet.PlaceOf(line), column => CellOf(line, column), findingsOfCells) { Line = line };

    private Row ToRow(SheetLine line)
    {
        InputPlace place = sheet.PlaceOf(line);
        string? fault = line.Fault ?? FaultOfWidth(line) ?? FaultOfTotals(line);
        if (fault is not null)
            findings.Reject(place, fault);
        else if (line.CellCount > headerWidth && line.Width > headerWidth)
            findings.Warn(place, $"{Spelling.Quote(line.TextAt(line.Width - 1))} has no heading, and is not read.");
        else if (MayBeComment(line))
            findings.Warn(
                place,
                "the row is read, since its mark may be part of a name. To leave it out, begin with \"# \"."
            );

        return RowOf(line, fault is null ? findings : null);
    }

    /// <summary>
    /// In delimited text, a cell too many or too few may have shifted the others, so neither is forgiven. Empty cells
    /// at the end are.
    /// </summary>
    private string? FaultOfWidth(SheetLine line)
    {
        if (sheet.IsInWorkbook || line.CellCount == headerWidth)
            return null;

        if (line.CellCount < headerWidth)
            return $"the header has {headerWidth} columns, but this row has only {line.CellCount}.";
        if (line.Width > headerWidth)
        {
            return $"the header has {headerWidth} columns, but this row has {line.Width}. "
                + "Is there a separator inside a number or a name?";
        }
        return null;
    }

    /// <summary>A row of totals leaves empty the cells that cannot be added up, which is told as one fault.</summary>
    private string? FaultOfTotals(SheetLine line)
    {
        bool isTotal = HasEmptyRequiredCell(line) && TotalNames.IsLabel(line.SpanAt(firstSlot.Position));
        if (!isTotal)
            return null;
        return $"{Spelling.Quote(line.TextAt(firstSlot.Position))} looks like a row of totals. Remove the row.";
    }

    private bool HasEmptyRequiredCell(SheetLine line) => Array.Exists(requiredPositions, line.IsEmptyAt);

    private IEnumerable<int> NumberPositions() =>
        columns.Columns.Where(column => !column.IsText).Select(column => columns.SlotOf(column)!.Position);

    private MarkSurvey SurveyMarks()
    {
        MarkSurvey survey = new(sheet.UsualDecimalMark);
        int[] positions = [.. NumberPositions()];
        foreach (SheetLine line in Lines.Where(line => !IsComment(line)))
        {
            foreach (int position in positions)
                survey.Add(line.SpanAt(position), position);
        }
        return survey;
    }

    /// <summary>A capacity that is merged over two units could also be meant as their total.</summary>
    private void WarnOfMergedNumbers()
    {
        HashSet<int> positions = [.. NumberPositions()];
        foreach (CellRange range in sheet.Merged.Below(lastHeaderLine))
        {
            if (positions.Contains(range.FirstPosition))
            {
                InputPlace place = new(sheet.Name, range.FirstLine);
                findings.Warn(place, $"the cells {range} are merged, so their number is read for each of them.");
            }
        }
    }
}
