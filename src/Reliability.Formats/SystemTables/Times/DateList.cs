using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>
/// The different dates of a table, by number. Only all of them together show whether 01/02/2020 has its day first.
/// </summary>
/// <param name="givenOrder">The order of a date's parts, if the study file or the kind of file says.</param>
internal sealed class DateList(DateOrder? givenOrder)
{
    private readonly List<WrittenDate> dates = [];
    private readonly Dictionary<string, int> numberByText = [];
    private readonly Dictionary<DateTime, int> numberByDay = [];

    // The orders in which every date so far is a day.
    private DateOrder[] orders = givenOrder is { } order ? [order] : Enum.GetValues<DateOrder>();

    /// <summary>
    /// The date's number, or else null and whether it is a date whose order differs from the others'.
    /// </summary>
    public int? NumberOf(ReadOnlySpan<char> text, out bool hasOtherOrder)
    {
        hasOtherOrder = false;
        if (numberByText.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out int number))
            return number;
        if (WrittenDate.Parse(text.ToString()) is not { } date)
            return null;

        DateOrder[] remaining = Array.FindAll(orders, order => date.In(order) is not null);
        hasOtherOrder = remaining.Length == 0;
        if (hasOtherOrder)
            return null;

        orders = remaining;
        numberByText[text.ToString()] = dates.Count;
        dates.Add(date);
        return dates.Count - 1;
    }

    public int NumberOf(DateTime day)
    {
        if (numberByDay.TryAdd(day, dates.Count))
            dates.Add(WrittenDate.Of(day));
        return numberByDay[day];
    }

    /// <summary>
    /// The day of each number, in the order in which most days follow one another, as those of a series do. Null if
    /// two orders are as good and give different days.
    /// </summary>
    public DateTime[]? Settle()
    {
        DateTime[][] readings = Array.ConvertAll(orders, order =>
            dates.Select(date => date.In(order)!.Value).ToArray()
        );
        DateTime[][] best = [.. readings.GroupBy(CountFollowed).MaxBy(equals => equals.Key)!];
        return best.All(reading => reading.SequenceEqual(best[0])) ? best[0] : null;
    }

    /// <summary>Whether every date was written with no year.</summary>
    public bool HaveNoYear => dates.Count > 0 && dates.TrueForAll(date => date.HasNoYear);

    /// <summary>An order that the dates allow, to propose to the user.</summary>
    public DateOrder PossibleOrder => orders[0];

    private static int CountFollowed(DateTime[] days)
    {
        HashSet<DateTime> all = [.. days];
        return all.Count(day => all.Contains(day.AddDays(1)));
    }
}
