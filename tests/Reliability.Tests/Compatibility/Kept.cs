using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Reliability.Tests.Compatibility;

/// <summary>Asserts that what a release had is still there. Additions are allowed.</summary>
internal static partial class Kept
{
    private const int MostShown = 20;

    public static void Names(IEnumerable<string> released, IEnumerable<string> current)
    {
        string[] lost = [.. released.Except(current)];
        Assert.True(lost.Length == 0, $"Released, and now missing:\n{string.Join('\n', lost.Take(MostShown))}");
    }

    /// <summary>Every field is still there with its type. In a list, one item that has it is enough.</summary>
    public static void Fields(string releasedJson, string currentJson) =>
        Names(Nodes(releasedJson).Select(TypedField), Nodes(currentJson).Select(TypedField));

    /// <summary>Every value is still in its place.</summary>
    public static void Values(string releasedJson, string currentJson) =>
        Names(Nodes(releasedJson).Select(PlacedValue), Nodes(currentJson).Select(PlacedValue));

    private static string TypedField(JsonNode node) =>
        $"{ListPosition().Replace(node.GetPath(), "[]")}: {TypeOf(node)}";

    private static string PlacedValue(JsonNode node) =>
        $"{node.GetPath()} = {(node is JsonValue ? node.ToJsonString() : TypeOf(node))}";

    private static string TypeOf(JsonNode node) =>
        node.GetValueKind() switch
        {
            JsonValueKind.True or JsonValueKind.False => "Boolean",
            JsonValueKind kind => kind.ToString(),
        };

    private static IEnumerable<JsonNode> Nodes(string json) => WithDescendants(JsonNode.Parse(json));

    private static IEnumerable<JsonNode> WithDescendants(JsonNode? node) =>
        node switch
        {
            null => [],
            JsonObject members => members.SelectMany(member => WithDescendants(member.Value)).Prepend(node),
            JsonArray items => items.SelectMany(WithDescendants).Prepend(node),
            _ => [node],
        };

    [GeneratedRegex(@"\[\d+\]")]
    private static partial Regex ListPosition();
}
