using System.Text.RegularExpressions;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>
/// What a heading such as "Hour Ending", "Time (CET/CEST)" or datetime_beginning_utc says of its times.
/// </summary>
/// <param name="CountsHours">Whether whole numbers under it are hours or periods.</param>
/// <param name="MarksEnd">Whether its times are the ends of their steps.</param>
/// <param name="IsLocal">Whether it says that they are local.</param>
/// <param name="Zone">The zone that it names.</param>
internal sealed partial record TimeHeading(bool CountsHours, bool MarksEnd, bool IsLocal, string? Zone)
{
    public const string Utc = "UTC";

    private const int LongestHeading = 60;

    private static readonly string[] GroupsOfNouns = ["noun", "hour", "period", "he", "zone", "start", "end"];

    public bool IsPeriod { get; private init; }

    /// <summary>Whether it is the word "time" alone, or a word for the start or the end of a step.</summary>
    public bool IsJustTime { get; private init; }

    /// <summary>A heading that tells nothing.</summary>
    public static TimeHeading Plain { get; } = new(CountsHours: false, MarksEnd: false, IsLocal: false, Zone: null);

    /// <summary>Null unless the heading consists of words for times.</summary>
    public static TimeHeading? Parse(Heading heading)
    {
        string folded = heading.Stem.Length > LongestHeading ? "" : Spelling.Fold(heading.Stem);
        if (Words().Match(folded) is not { Success: true } match || !NamesTime(match))
            return null;

        string note = heading.Note?.Trim() ?? "";
        bool noteIsZone = note.Length > 0 && TimeZones.Find(note) is not null;
        string? zone = noteIsZone ? note : match.Groups["zone"].Captures.FirstOrDefault()?.Value;
        return new TimeHeading(
            CountsHours: Has("hour") || Has("period") || Has("he"),
            MarksEnd: Has("end") || Has("he") || Spelling.Words(note).Any(word => word is "end" or "ending" or "he"),
            IsLocal: Has("local"),
            Zone: zone is not null && TimeZones.OffsetMinutes(zone) == 0 && !IsWet(zone) ? Utc : zone
        )
        {
            IsPeriod = Has("period") && !Has("hour"),
            IsJustTime = folded is "time" or "start" or "end",
        };

        bool Has(string group) => match.Groups[group].Success;
    }

    /// <summary>Whether it is what pandas and R head the index of a table with, which often holds its times.</summary>
    public static bool IsIndex(Heading heading) => Spelling.Fold(heading.Text) is "" or "unnamed0" or "index";

    private static bool IsWet(string zone) => zone.Equals("WET", StringComparison.OrdinalIgnoreCase);

    private static bool NamesTime(Match match) => GroupsOfNouns.Any(group => match.Groups[group].Success);

    /// <summary>The words of a folded heading, in any order. Each is taken whole, so that matching is quick.</summary>
    [GeneratedRegex(
        """
            ^(?>(?<noun>timestamp|timestep|date|time|day|mtu|snapshot|datum|zeitstempel|zeitpunkt|zeit|uhrzeit|fecha)
            |(?<hour>hours|hour|hr|hb|stunde|heure|hora)|(?<period>period|interval)|(?<he>he)
            |(?<start>beginning|begin|starting|start|from|von|anfang)|(?<end>ending|ende|end|to|bis)
            |(?<local>local)|(?<zone>utc|gmt|cet|eet|ept|cpt|mpt|ppt|est|cst|mst|pst)
            |cest|number|operating|oper|opr|delivery|settlement|trading|market|data|valid|index
            |of|at|and|the|year)+\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Words();
}
