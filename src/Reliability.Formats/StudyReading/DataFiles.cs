using System.Text.RegularExpressions;
using Reliability.Formats.Networks;
using Reliability.Formats.Results;
using Reliability.Formats.Sources;
using Reliability.Formats.SystemTables;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.StudyReading;

/// <summary>Tells by its name what a file beside a study may be.</summary>
/// <remarks>The content is not looked at, since whatever a study opens is uploaded with it to the pipeline.</remarks>
internal static partial class DataFiles
{
    /// <summary>No file system allows a longer name.</summary>
    private const int LongestName = 255;

    private const int ShortestTellingWord = 7;

    private static readonly string[] TableExtensions = [".csv", ".tsv", ".parquet"];

    /// <summary>Other programs' data, which we cannot read.</summary>
    private static readonly string[] ForeignExtensions =
    [
        .. ".h5 .hdf5 .nc .feather .arrow .pq .pras .rawx .epc .pwb".Split(' '),
    ];
    private static readonly string[] SheetExtensions = [".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".numbers"];

    /// <summary>These are as often notes as data, so they count only with the name of a table.</summary>
    private static readonly string[] DoubtfulExtensions =
    [
        "",
        .. ".txt .dat .tab .prn .xml .pkl .gz .bz2 .xz .zst .zip .7z".Split(' '),
    ];

    /// <summary>The words in the names of files that stand for a table, besides its own name.</summary>
    private static readonly Dictionary<string, string[]> OtherWordsByTable = new()
    {
        ["buses"] = ["bus", "node", "nodes"],
        ["generators"] = ["gen", "gens", "generator", "unit", "units", "plants", "fleet"],
        ["branches"] = ["branch", "line", "lines", "transformers", "circuits"],
        ["load"] = ["loads", "demand", "consumption"],
        ["links"] = ["link", "hvdc", "dcline", "dclines"],
        ["storage"] = ["storages", "store", "stores", "battery", "batteries"],
        ["outages"] = ["outage", "failures"],
        ["availability"] = ["wind", "solar", "pv", "renewables", "capacityfactors"],
    };

    /// <summary>Whether a file holds tables or a network, and is neither clutter nor one of our results.</summary>
    public static bool IsData(string name)
    {
        if (IsPassedOver(name))
            return false;
        if (HasExtension(name, TableExtensions) || HasExtension(name, ForeignExtensions) || MayBeWholeStudy(name))
            return true;
        return HasExtension(name, DoubtfulExtensions) && ProbableTable(name) is not null;
    }

    /// <summary>Whether a file is a network or a spreadsheet, of any format.</summary>
    public static bool MayBeWholeStudy(string name) =>
        NetworkFiles.IsNetworkFile(name) || HasExtension(name, SheetExtensions);

    public static bool MayBeStudyFile(string name) =>
        HasExtension(name, ".json")
        && !name.EndsWith(".schema.json", StringComparison.OrdinalIgnoreCase)
        && !IsPassedOver(name);

    public static bool HasExtension(string name, params string[] extensions) =>
        extensions.Contains(Path.GetExtension(name).TrimEnd(), StringComparer.OrdinalIgnoreCase);

    /// <summary>The table that a name such as "Availability (1).csv" or demand.xlsx suggests; null if none.</summary>
    public static TableSchema? ProbableTable(string name)
    {
        string stem = Path.GetFileNameWithoutExtension(name);
        if (NetworkFiles.IsNetworkFile(name) || stem.Length > LongestName)
            return null;

        string[] words = [.. Word().Matches(stem).Select(word => word.Value.ToLowerInvariant())];
        HashSet<string> phrases = [.. words, .. words.Zip(words.Skip(1), string.Concat)];
        string? table = NamedBy(phrases) ?? MeantBy(phrases) ?? MisspelledIn(words);
        return SystemReader.Schemas.FirstOrDefault(schema => schema.Name == table);
    }

    private static bool IsPassedOver(string name) =>
        Clutter.Includes(name) || ResultTables.IsNameOfResult(Path.GetFileName(name));

    private static IEnumerable<string> TableNames() => SystemReader.Schemas.Select(schema => schema.Name);

    /// <summary>The longest name wins, so that "load forecast" is the forecast.</summary>
    private static string? NamedBy(HashSet<string> phrases) =>
        TableNames().Where(table => phrases.Contains(Spelling.Fold(table))).MaxBy(table => table.Length);

    private static string? MeantBy(HashSet<string> phrases)
    {
        IEnumerable<string> known = OtherWordsByTable.Values.SelectMany(words => words);
        string? longest = known.Where(phrases.Contains).MaxBy(word => word.Length);
        return OtherWordsByTable.Keys.FirstOrDefault(table => OtherWordsByTable[table].Contains(longest));
    }

    /// <summary>
    /// The whole name may be misspelled, or one of its words that is long enough to be no other word.
    /// </summary>
    private static string? MisspelledIn(string[] words)
    {
        string[] spellings = [string.Concat(words), .. words.Where(word => word.Length >= ShortestTellingWord)];
        return spellings
            .Select(word => Spelling.Closest(word, TableNames()))
            .FirstOrDefault(table => table is not null);
    }

    /// <summary>A run of letters, which a capital after a small letter ends.</summary>
    [GeneratedRegex(@"\p{Lu}*\p{Ll}+|\p{Lu}+")]
    private static partial Regex Word();
}
