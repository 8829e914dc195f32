using System.Text.Json;
using System.Text.Json.Nodes;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Json;

/// <summary>A JSON value that knows where it stands in its file.</summary>
/// <param name="Token">The value's first token.</param>
/// <param name="Place">Where the value starts or, for a member of an object, where its key does.</param>
/// <param name="Text">A string's content, or a number or truth value as it was written.</param>
/// <param name="Children">An object's members, with no key twice, or an array's elements.</param>
internal sealed record JsonItem(
    JsonTokenType Token,
    InputPlace Place,
    string Text,
    IReadOnlyCollection<JsonItem> Children
)
{
    public string Key => Place.Key ?? "";

    public bool IsObject => Token == JsonTokenType.StartObject;

    public bool IsArray => Token == JsonTokenType.StartArray;

    /// <summary>An array's elements, each under the array's key so that a message names it.</summary>
    public IEnumerable<JsonItem> Elements =>
        Children.Select(child => child with { Place = child.Place with { Key = Place.Key } });

    /// <summary>The member with this key. One that is null counts as absent.</summary>
    public JsonItem? this[string key] =>
        Children.FirstOrDefault(child => child.Key == key && child.Token != JsonTokenType.Null);

    /// <summary>
    /// This item if it is an object, and otherwise null. Any key of it that is not among these is rejected.
    /// </summary>
    public JsonItem? AsObject(IReadOnlyCollection<string> keys, Findings findings)
    {
        if (!IsObject)
        {
            findings.Reject(Place, "expected an object, in { }.");
            return null;
        }

        foreach (JsonItem unknown in Children.Where(child => !keys.Contains(child.Key)))
        {
            InputPlace place = unknown.Place with { Key = null };
            findings.Reject(place, $"unknown key {Spelling.Quote(unknown.Key)}. {Spelling.Suggest(unknown.Key, keys)}");
        }
        return this;
    }

    /// <summary>The value to write out again, with its numbers as they were written.</summary>
    public JsonNode? ToNode() =>
        Token switch
        {
            JsonTokenType.StartObject => new JsonObject(Children.Select(ToMember)),
            JsonTokenType.StartArray => new JsonArray([.. Children.Select(element => element.ToNode())]),
            JsonTokenType.String => JsonValue.Create(Text),
            JsonTokenType.Null => null,
            _ => JsonNode.Parse(Text),
        };

    /// <summary>
    /// The text of a single value, with no space around it; null once the reason is among the findings.
    /// </summary>
    public string? AsText(Findings findings)
    {
        if (IsObject || IsArray)
        {
            findings.Reject(Place, "expected a single value, not a list or an object.");
            return null;
        }

        string trimmed = Text.Trim();
        if (trimmed.Any(char.IsControl))
        {
            string quoted = Spelling.Quote(Text);
            findings.Reject(Place, $"{quoted} holds a control character. In a path, write / instead of \\.");
            return null;
        }
        return trimmed;
    }

    private static KeyValuePair<string, JsonNode?> ToMember(JsonItem member) => new(member.Key, member.ToNode());
}
