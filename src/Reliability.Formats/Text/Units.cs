using Reliability.Core.Model;

namespace Reliability.Formats.Text;

/// <summary>The units that a heading, a row of units, a cell or a cell's format may state.</summary>
internal static class Units
{
    private const int LongestSpelling = 24;
    private const double Thousand = 1000;
    private const double HoursPerYear = OutageModel.HoursPerRateYear;

    public static readonly UnitOfMeasure PerUnit = new("pu", Dimension.Share);
    public static readonly UnitOfMeasure Percent = new("%", Dimension.Share, Per: 100);
    public static readonly UnitOfMeasure Megawatt = new("MW", Dimension.Power);
    public static readonly UnitOfMeasure MegawattHour = new("MWh", Dimension.Energy);
    public static readonly UnitOfMeasure Hour = new("h", Dimension.Time);
    public static readonly UnitOfMeasure MetrePerSecond = new("m/s", Dimension.Speed);
    public static readonly UnitOfMeasure Kilovolt = new("kV", Dimension.Voltage);

    /// <summary>Words that are a unit in brackets or behind a number, but not at the end of first_week.</summary>
    private static readonly HashSet<string> AlsoPlainWords =
    [
        .. "hour day week year minute second d s w v y share".Split(' '),
    ];

    /// <summary>Words beside a unit that do not change its size.</summary>
    private static readonly HashSet<string> Qualifiers = [.. "net gross ac el avg average actual".Split(' ')];

    private static readonly Dictionary<string, UnitOfMeasure> BySpelling = Index([
        (PerUnit, "pu /unit fraction share"),
        (Percent, "% percent percentage /cent pct perc"),
        (new("\u2030", Dimension.Share, Per: Thousand), "\u2030 permille /mille"),
        (Megawatt, "mw mwe mwac mwel mwh/h megawatt megawatts"),
        (new("W", Dimension.Power, Per: Thousand * Thousand), "w"),
        (new("kW", Dimension.Power, Per: Thousand), "kw kwe"),
        (new("GW", Dimension.Power, Thousand), "gw gwe"),
        (new("MVA", Dimension.ApparentPower), "mva"),
        (new("kVA", Dimension.ApparentPower, Per: Thousand), "kva"),
        (new("GVA", Dimension.ApparentPower, Thousand), "gva"),
        (new("Mvar", Dimension.ReactivePower), "mvar"),
        (new("kvar", Dimension.ReactivePower, Per: Thousand), "kvar"),
        (MegawattHour, "mwh"),
        (new("kWh", Dimension.Energy, Per: Thousand), "kwh"),
        (new("GWh", Dimension.Energy, Thousand), "gwh"),
        (Hour, "h hr hrs hour hours"),
        (new("s", Dimension.Time, Per: TimeSpan.SecondsPerHour), "s sec second seconds"),
        (new("min", Dimension.Time, Per: TimeSpan.MinutesPerHour), "min mins minute minutes"),
        (new("days", Dimension.Time, Calendar.HoursPerDay), "d day days"),
        (new("weeks", Dimension.Time, 7 * Calendar.HoursPerDay), "wk wks week weeks"),
        (new("years", Dimension.Time, HoursPerYear), "y yr yrs year years"),
        (new("/yr", Dimension.Rate), "/yr /year /y /a"),
        (new("/day", Dimension.Rate, HoursPerYear, Calendar.HoursPerDay), "1/day 1/d"),
        (new("/h", Dimension.Rate, HoursPerYear), "1/h 1/hr 1/hour f/h f/hr"),
        (new("/yr", Dimension.Rate), "1/yr 1/year 1/y 1/a f/yr f/year occ/yr occ/year failures/yr failures/year"),
        (new("MW/min", Dimension.Ramp), "mw/min mw/minute"),
        (new("MW/h", Dimension.Ramp, Per: TimeSpan.MinutesPerHour), "mw/h mw/hr mw/hour"),
        (MetrePerSecond, "ms m/s"),
        (new("km/h", Dimension.Speed, Thousand, TimeSpan.SecondsPerHour), "km/h kph"),
        (new("knots", Dimension.Speed, 1852, TimeSpan.SecondsPerHour), "kn knots"),
        (new("mph", Dimension.Speed, 1609.344, TimeSpan.SecondsPerHour), "mph"),
        (Kilovolt, "kv"),
        (new("V", Dimension.Voltage, Per: Thousand), "v"),
        (new("deg", Dimension.Angle), "deg degree degrees \u00B0"),
        (new("rad", Dimension.Angle, 180, Math.PI), "rad radians"),
    ]);

    /// <summary>The unit that the whole text spells, such as "hrs", "p.u.", "[MW]" or "per year"; else null.</summary>
    public static UnitOfMeasure? Find(string text) => BySpelling.GetValueOrDefault(KeyOf(text));

    /// <summary>The same for what stands in brackets, which may say more: "MW net", "% of peak".</summary>
    public static UnitOfMeasure? FindInNote(string text)
    {
        if (text.Length > LongestSpelling)
            return null;

        string[] words = text.ToLowerInvariant().Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        IEnumerable<string> ofUnit = words.TakeWhile(word => word != "of").Where(word => !Qualifiers.Contains(word));
        return Find(string.Join(' ', ofUnit));
    }

    /// <summary>The same for the last words of a heading, where no brackets show that they are a unit.</summary>
    public static UnitOfMeasure? FindAsSuffix(string text) => AlsoPlainWords.Contains(KeyOf(text)) ? null : Find(text);

    private static string KeyOf(string text)
    {
        if (text.Length > LongestSpelling)
            return "";

        string bare = text.Trim().Trim('(', ')', '[', ']').ToLowerInvariant();
        if (bare.StartsWith("in ", StringComparison.Ordinal))
            bare = bare["in ".Length..];
        string[] words = bare.Split([' ', '_', '.', '\u00A0'], StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(Array.ConvertAll(words, word => word == "per" ? "/" : word));
    }

    private static Dictionary<string, UnitOfMeasure> Index((UnitOfMeasure Unit, string Spellings)[] units)
    {
        Dictionary<string, UnitOfMeasure> index = [];
        foreach ((UnitOfMeasure unit, string spellings) in units)
        {
            foreach (string spelling in spellings.Split(' '))
                index.Add(spelling, unit);
        }
        return index;
    }
}
