using System.Text.Json;
using System.Text.Json.Nodes;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables.ParquetFiles;

/// <summary>What pandas saves beside a table in a Parquet file, for which the format has no place.</summary>
/// <param name="Zone">The zone of its times, which Parquet holds in UTC.</param>
/// <param name="Index">A named index that only counts, and so is not saved as a column.</param>
internal sealed record PandasNotes(string? Zone, PandasNotes.Counter? Index)
{
    public static PandasNotes Read(IReadOnlyDictionary<string, string> metadata)
    {
        JsonNode? notes = metadata.TryGetValue("pandas", out string? json) ? JsonNode.Parse(json) : null;
        JsonArray columns = notes?["columns"] as JsonArray ?? [];
        IEnumerable<string?> zones = columns.Select(column => TextOf(column?["metadata"]?["timezone"]));
        string? zone = zones.OfType<string>().FirstOrDefault(name => TimeZones.Find(name) is not null);

        JsonArray indices = notes?["index_columns"] as JsonArray ?? [];
        return new PandasNotes(zone, indices is [JsonObject range] ? CounterOf(range) : null);
    }

    private static Counter? CounterOf(JsonObject range) =>
        TextOf(range["name"]) is { } name
            ? new Counter(name, (double?)range["start"] ?? 0, (double?)range["step"] ?? 1)
            : null;

    private static string? TextOf(JsonNode? node) =>
        node?.GetValueKind() == JsonValueKind.String ? node.GetValue<string>() : null;

    public sealed record Counter(string Name, double Start, double Step)
    {
        public double[] Values(int firstRow, int rowCount) =>
            [.. Enumerable.Range(firstRow, rowCount).Select(row => Start + row * Step)];
    }
}
