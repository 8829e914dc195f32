using System.Text.Json.Serialization;

namespace Reliability.Formats.Tables;

/// <summary>What comes first in a date such as 01/02/03.</summary>
internal enum DateOrder
{
    [JsonStringEnumMemberName("day-first")]
    DayFirst,

    [JsonStringEnumMemberName("month-first")]
    MonthFirst,

    [JsonStringEnumMemberName("year-first")]
    YearFirst,
}
