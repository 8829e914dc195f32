using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Tables.Finding;

/// <summary>Reads a table's entry in the study file where that is an object, which maps a file to the table.</summary>
internal static class MappingReader
{
    public static IReadOnlyList<string> Keys { get; } = ["file", "sheet", "columns"];

    /// <summary>The keys for a table of series.</summary>
    public static IReadOnlyList<string> SeriesKeys { get; } =
    [.. Keys, "timeZone", "dateOrder", "seriesIn", "valuesIn", "yearsOf"];

    /// <summary>Null once its problems are among the findings.</summary>
    public static TableMapping? Read(JsonItem entry, TableSchema schema, Findings findings)
    {
        int problemsBefore = findings.ProblemCount;
        entry.AsObject(schema.MayAdopt is null ? Keys : SeriesKeys, findings);
        TableMapping mapping = new()
        {
            Place = entry.Place,
            File = entry["file"]?.AsText(findings),
            Sheet = entry["sheet"]?.AsText(findings),
            Columns = ReadColumns(entry["columns"], findings),
            TimeZone = ReadZone(entry["timeZone"], findings),
            DateOrder = ReadOrder(entry["dateOrder"], findings),
            SeriesIn = entry["seriesIn"]?.AsText(findings),
            ValuesIn = entry["valuesIn"]?.AsText(findings),
            YearsOf = entry["yearsOf"]?.AsText(findings),
        };
        if ((mapping.SeriesIn is null) != (mapping.ValuesIn is null))
            findings.Reject(entry.Place, "seriesIn and valuesIn go together.");
        return findings.ProblemCount == problemsBefore ? mapping : null;
    }

    private static List<MappedColumn> ReadColumns(JsonItem? columns, Findings findings)
    {
        if (columns is { IsObject: false })
        {
            findings.Reject(columns.Place, "expected an object such as {\"load_mw\": \"its heading in the file\"}.");
            return [];
        }

        List<MappedColumn> mapped = [];
        foreach (JsonItem member in columns?.Children ?? [])
        {
            if (member.AsText(findings) is { } heading)
                mapped.Add(new MappedColumn(member.Key, heading, member.Place));
        }
        return mapped;
    }

    private static string? ReadZone(JsonItem? item, Findings findings)
    {
        if (item?.AsText(findings) is not { } name)
            return null;
        if (TimeZones.Find(name) is null)
            findings.Reject(item.Place, TimeZones.Unknown(name));
        return name;
    }

    private static DateOrder? ReadOrder(JsonItem? item, Findings findings)
    {
        if (item?.AsText(findings) is not { } name)
            return null;

        Dictionary<string, DateOrder> orders = Enum.GetValues<DateOrder>().ToDictionary(EnumNames.Of);
        if (orders.TryGetValue(name, out DateOrder order))
            return order;
        findings.Reject(item.Place, $"{Spelling.Quote(name)} is unknown. {Spelling.Suggest(name, orders.Keys)}");
        return null;
    }
}
