using System.Text.Json.Nodes;

namespace Reliability.Tests.Compatibility;

/// <summary>Takes the JSON Schema of a study file apart.</summary>
internal static class SchemaParts
{
    /// <summary>The schema of each key and column, by a path such as study.tables.buses[].kv.</summary>
    public static Dictionary<string, JsonObject> ByPath(JsonNode schema)
    {
        Dictionary<string, JsonObject> parts = [];
        Add("study", schema);
        return parts;

        void Add(string path, JsonNode? node)
        {
            if (node is not JsonObject part)
                return;
            parts[path] = part;
            Add($"{path}[]", part["items"]);
            foreach ((string key, JsonNode? member) in part["properties"]?.AsObject() ?? [])
                Add($"{path}.{key}", member);
        }
    }

    /// <summary>The values of a keyword, which may be absent, a single value or a list.</summary>
    public static IEnumerable<string> Listed(JsonObject part, string keyword) =>
        part[keyword] switch
        {
            null => [],
            JsonArray values => values.Select(value => $"{value ?? "null"}"),
            JsonNode value => [value.ToString()],
        };
}
