using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;

namespace Reliability.Formats.Text;

/// <summary>
/// Time zones by the names that people and operators give them. The rules are those that come with Noda Time, and not
/// the machine's, so that a study is read alike everywhere.
/// </summary>
internal static partial class TimeZones
{
    private const int MostOffsetHours = 14;

    /// <summary>Names that stand for a region's clock, with its summer time.</summary>
    private static readonly Dictionary<string, string> Regions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["CET"] = "Europe/Brussels",
        ["CET/CEST"] = "Europe/Brussels",
        ["EET"] = "Europe/Athens",
        ["EET/EEST"] = "Europe/Athens",
        ["WET"] = "Europe/Lisbon",
        ["WET/WEST"] = "Europe/Lisbon",
        ["GMT/BST"] = "Europe/London",
        ["EPT"] = "America/New_York",
        ["EST/EDT"] = "America/New_York",
        ["CPT"] = "America/Chicago",
        ["CST/CDT"] = "America/Chicago",
        ["MPT"] = "America/Denver",
        ["MST/MDT"] = "America/Denver",
        ["PPT"] = "America/Los_Angeles",
        ["PST/PDT"] = "America/Los_Angeles",
    };

    /// <summary>What an abbreviation means behind a single time.</summary>
    private static readonly Dictionary<string, int> HoursAheadOfUtc = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Z"] = 0,
        ["UTC"] = 0,
        ["GMT"] = 0,
        ["WET"] = 0,
        ["WEST"] = 1,
        ["BST"] = 1,
        ["CET"] = 1,
        ["CEST"] = 2,
        ["EET"] = 2,
        ["EEST"] = 3,
        ["JST"] = 9,
        ["KST"] = 9,
        ["AEST"] = 10,
        ["AEDT"] = 11,
        ["EDT"] = -4,
        ["EST"] = -5,
        ["CDT"] = -5,
        ["CST"] = -6,
        ["MDT"] = -6,
        ["MST"] = -7,
        ["PDT"] = -7,
        ["PST"] = -8,
    };

    /// <summary>The zone with a name such as Europe/Berlin, CET/CEST, EPT or UTC+1; null if there is none.</summary>
    public static DateTimeZone? Find(string name)
    {
        if (Regions.TryGetValue(name, out string? region))
            return DateTimeZoneProviders.Tzdb[region];
        if (OffsetMinutes(name) is { } minutes)
            return DateTimeZone.ForOffset(Offset.FromTimeSpan(TimeSpan.FromMinutes(minutes)));

        string wanted = name.Replace(' ', '_');
        string? id = DateTimeZoneProviders.Tzdb.Ids.FirstOrDefault(id =>
            id.Equals(wanted, StringComparison.OrdinalIgnoreCase)
        );
        return id is null ? null : DateTimeZoneProviders.Tzdb[id];
    }

    /// <exception cref="FormatException">There is no such zone.</exception>
    public static DateTimeZone Parse(string name) => Find(name) ?? throw new FormatException(Unknown(name));

    public static string Unknown(string name) =>
        $"{Spelling.Quote(name)} is not a time zone such as Europe/Berlin, America/Chicago, UTC or UTC+01:00.";

    /// <summary>How far ahead of UTC a text such as Z, CEST, +01:00 or UTC-5 is; null for any other text.</summary>
    public static int? OffsetMinutes(string text)
    {
        if (HoursAheadOfUtc.TryGetValue(text, out int hoursAhead))
            return hoursAhead * (int)TimeSpan.MinutesPerHour;
        if (FixedOffset().Match(text) is not { Success: true } match)
            return null;

        int hours = int.Parse(match.Groups["hours"].ValueSpan, CultureInfo.InvariantCulture);
        int minutes = int.Parse($"0{match.Groups["minutes"].Value}", CultureInfo.InvariantCulture);
        TimeSpan size = new(hours, minutes, seconds: 0);
        if (size.TotalHours > MostOffsetHours)
            return null;
        return (int)(match.Groups["sign"].Value == "-" ? -size : size).TotalMinutes;
    }

    [GeneratedRegex(
        @"^(UTC|GMT)?\s?(?<sign>[-+])(?<hours>[0-9]{1,2}?)(:?(?<minutes>[0-5][0-9]))?\z",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex FixedOffset();
}
