using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using Xl = DocumentFormat.OpenXml.Spreadsheet;

namespace Reliability.Formats.Tables;

/// <summary>A workbook holds a date as a number of days. Only the style of its cell tells that it is a date.</summary>
internal sealed partial class WorkbookDates
{
    /// <summary>From this number on, a cell is read as a number whatever its style.</summary>
    private const double TooManyDays = 2e6;

    /// <summary>The letters that stand for years, days and hours in a number format.</summary>
    private const string DateLetters = "ydhYDH";

    private static readonly DateTime DayZeroOf1900System = new(1899, 12, 30);
    private static readonly DateTime DayZeroOf1904System = new(1904, 1, 1);

    private readonly bool[] isDateStyle;
    private readonly DateTime dayZero;

    public WorkbookDates(WorkbookPart book)
    {
        isDateStyle = DateStylesOf(book.WorkbookStylesPart?.Stylesheet);
        bool countsFrom1904 = book.Workbook?.WorkbookProperties?.Date1904?.Value == true;
        dayZero = countsFrom1904 ? DayZeroOf1904System : DayZeroOf1900System;
    }

    public bool IsDate(double number, uint style)
    {
        bool hasDateStyle = style < isDateStyle.Length && isDateStyle[style];
        return hasDateStyle && number is >= 0 and < TooManyDays;
    }

    /// <summary>The date and time, as 2020-12-31 23:00.</summary>
    public string TextOf(double days)
    {
        // A column of times that was filled by adding 1/24 drifts by fractions of a second, so times go to the nearest
        // minute.
        double minutes = Math.Round(days * TimeSpan.HoursPerDay * TimeSpan.MinutesPerHour);
        return dayZero.AddMinutes(minutes).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
    }

    /// <summary>For each style of cell, whether its number format shows a date or a time.</summary>
    private static bool[] DateStylesOf(Xl.Stylesheet? stylesheet)
    {
        IEnumerable<Xl.NumberingFormat> formats = stylesheet?.NumberingFormats?.Elements<Xl.NumberingFormat>() ?? [];
        HashSet<uint?> customDateIds = [.. formats.Where(ShowsDate).Select(format => format.NumberFormatId?.Value)];

        IEnumerable<Xl.CellFormat> styles = stylesheet?.CellFormats?.Elements<Xl.CellFormat>() ?? [];
        IEnumerable<uint?> formatIds = styles.Select(style => style.NumberFormatId?.Value);
        return [.. formatIds.Select(id => IsBuiltInDate(id) || customDateIds.Contains(id))];
    }

    private static bool ShowsDate(Xl.NumberingFormat format)
    {
        string placeholders = Decoration().Replace(format.FormatCode?.Value ?? "", "");
        return placeholders.Any(DateLetters.Contains);
    }

    /// <summary>Whether the id is that of a date or time format that workbooks use without spelling it out.</summary>
    private static bool IsBuiltInDate(uint? formatId) =>
        formatId is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    /// <summary>Quoted and escaped text, colours and padding in a number format, as in 0.0 "h" or [Red]0.</summary>
    [GeneratedRegex(
        """
            "[^"]*"|\[[^\]\[]*\]|[\\_*].
            """
    )]
    private static partial Regex Decoration();
}
