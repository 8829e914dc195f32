using System.Text;
using System.Text.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Json;

/// <summary>
/// Reads JSON, with comments and trailing commas allowed, into items that keep their line and column.
/// </summary>
internal sealed class JsonParser
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    private readonly byte[] utf8;
    private readonly JsonCursor cursor;
    private readonly Findings findings;

    private JsonParser(string text, string file, Findings findings)
    {
        utf8 = Encoding.UTF8.GetBytes(text);
        cursor = new JsonCursor(utf8, file);
        this.findings = findings;
    }

    /// <summary>The file's value, or null if its syntax is wrong.</summary>
    public static JsonItem? Parse(string text, string file, Findings findings)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            findings.Reject(new InputPlace(file), "the file is empty.");
            return null;
        }
        return new JsonParser(text, file, findings).ReadFile();
    }

    private JsonItem? ReadFile()
    {
        Utf8JsonReader reader = new(utf8, Lenient);
        try
        {
            reader.Read();
            JsonItem root = ReadValue(ref reader, cursor.AdvanceTo(reader.TokenStartIndex));
            reader.Read(); // Throws if anything follows the value.
            return root;
        }
        catch (JsonException error)
        {
            InputPlace place = cursor.Find(error.LineNumber ?? 0, error.BytePositionInLine ?? 0);

            // The message ends with the same place, counted from 0.
            string cause = error.Message.Split(" LineNumber:")[0];
            findings.Reject(place, $"this is not valid JSON. {cause}");
            return null;
        }
        catch (InvalidOperationException)
        {
            InputPlace place = cursor.AdvanceTo(reader.TokenStartIndex);
            findings.Reject(place, "this string has a \\u escape that is half of a character.");
            return null;
        }
    }

    private JsonItem ReadValue(ref Utf8JsonReader reader, InputPlace place)
    {
        JsonTokenType token = reader.TokenType;
        return token switch
        {
            JsonTokenType.StartObject => new JsonItem(token, place, "", ReadMembers(ref reader)),
            JsonTokenType.StartArray => new JsonItem(token, place, "", ReadElements(ref reader)),
            JsonTokenType.String or JsonTokenType.Null => new JsonItem(token, place, reader.GetString() ?? "", []),
            _ => new JsonItem(token, place, Encoding.UTF8.GetString(reader.ValueSpan), []),
        };
    }

    private List<JsonItem> ReadMembers(ref Utf8JsonReader reader)
    {
        OrderedDictionary<string, JsonItem> members = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            string key = reader.GetString()!;
            InputPlace place = cursor.AdvanceTo(reader.TokenStartIndex);
            reader.Read();
            JsonItem member = ReadValue(ref reader, place with { Key = key });
            if (!members.TryAdd(key, member))
                findings.Reject(place, $"the key {Spelling.Quote(key)} is already on line {members[key].Place.Line}.");
        }
        return [.. members.Values];
    }

    private List<JsonItem> ReadElements(ref Utf8JsonReader reader)
    {
        List<JsonItem> elements = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            InputPlace place = cursor.AdvanceTo(reader.TokenStartIndex);
            elements.Add(ReadValue(ref reader, place));
        }
        return elements;
    }
}
