using System.Globalization;
using System.Text.RegularExpressions;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.Tables;

/// <summary>The number in a cell, and the way from the unit that it is written in to that of its column.</summary>
/// <param name="Digits">The number as it is printed, without any unit.</param>
/// <param name="Written">That number.</param>
/// <param name="From">The unit that it is in; null if no unit is stated.</param>
/// <param name="To">The column's unit.</param>
internal readonly partial record struct CellNumber(
    string Digits,
    double Written,
    UnitOfMeasure? From,
    UnitOfMeasure? To
)
{
    public double Value => Convert(Written);

    /// <summary>How far the true value may be from the printed one. A bare 0 is exact.</summary>
    public double Rounding => Digits == "0" ? 0 : Convert(NumberText.HalfOfLastDigit(Digits));

    /// <summary>The number for a message, with its unit if that is not the column's.</summary>
    public string Shown => IsConverted ? $"{Digits} {From!.Symbol}" : Digits;

    private bool IsConverted => From is not null && To is not null && !From.IsSameSizeAs(To);

    /// <summary>Reads 60, 4 %, 2 days or 50:00. Gives null and the cause for what is no number of the column.</summary>
    public static CellNumber? Read(Cell cell, Column column, out string cause)
    {
        (string digits, UnitOfMeasure? from) = column.Unit is null ? (cell.Text, null) : SplitOffUnit(cell);
        if (NumberText.Parse(digits, cell.Marks, out cause) is { } written)
        {
            UnitOfMeasure? to = from is null ? null : column.UnitFor(from);
            if (from is null || to is not null)
                return new CellNumber(digits, written, from, to);

            cause = $"{Spelling.Quote(cell.Text)} is in {from.Symbol}, but the column is in {column.Unit!.Symbol}.";
            return null;
        }

        if (IsInHoursOrLonger(cell, column) && HoursOf(cell.Text) is { } hours)
            return new CellNumber(hours.ToString(CultureInfo.InvariantCulture), hours, Units.Hour, column.Unit);
        if (GapMarkers.IsWord(cell.Text))
            cause = $"{Spelling.Quote(cell.Text)} is not a number. It marks a gap in the data.";
        return null;
    }

    /// <summary>A limit of the column for a message, in the unit that the number is written in.</summary>
    public string Show(double limit) =>
        IsConverted ? Invariant($"{To!.Convert(limit, From!):G12} {From!.Symbol}") : Invariant($"{limit}");

    private double Convert(double written) => IsConverted ? From!.Convert(written, To!) : written;

    /// <summary>A unit behind the digits wins over that of the heading.</summary>
    private static (string Digits, UnitOfMeasure? Unit) SplitOffUnit(Cell cell)
    {
        int end = cell.Text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        bool hasTail = end > 0 && end < cell.Text.Length;
        if (hasTail && Units.Find(cell.Text[end..]) is { } own)
            return (cell.Text[..end], own);
        return (cell.Text, cell.Unit);
    }

    /// <summary>Under a heading in minutes, 10:30 could be minutes and seconds.</summary>
    private static bool IsInHoursOrLonger(Cell cell, Column column) =>
        column.Unit?.Dimension == Dimension.Time && cell.Unit is not { Per: > 1 };

    private static double? HoursOf(string text)
    {
        if (!Duration().IsMatch(text))
            return null;

        long[] parts = [.. text.Split(':').Select(part => long.Parse(part, CultureInfo.InvariantCulture)), 0];
        long seconds = parts[0] * TimeSpan.SecondsPerHour + parts[1] * TimeSpan.SecondsPerMinute + parts[2];
        return (double)seconds / TimeSpan.SecondsPerHour;
    }

    /// <summary>Hours, minutes and perhaps seconds.</summary>
    [GeneratedRegex(@"^[0-9]{1,12}(:[0-5][0-9]){1,2}\z")]
    private static partial Regex Duration();
}
