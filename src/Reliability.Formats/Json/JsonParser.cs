using System.Globalization;
using System.Text;
using System.Text.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Json;

/// <summary>Reads JSON, with comments and trailing commas allowed, into items that keep their line and column.</summary>
internal sealed class JsonParser
{
    private readonly byte[] utf8;
    private readonly string file;
    private readonly Findings findings;
    private int offset;
    private int line = 1;
    private int column = 1;

    private JsonParser(string text, string file, Findings findings) =>
        (utf8, this.file, this.findings) = (Encoding.UTF8.GetBytes(text), file, findings);

    /// <summary>The file's value, or null if its syntax is wrong.</summary>
    public static JsonItem? Parse(string text, string file, Findings findings)
    {
        if (!string.IsNullOrWhiteSpace(text))
            return new JsonParser(text, file, findings).ReadFile();
        findings.Reject(new InputPlace(file), "the file is empty.");
        return null;
    }

    private JsonItem? ReadFile()
    {
        Utf8JsonReader reader = new(
            utf8,
            new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true }
        );
        try
        {
            reader.Read();
            JsonItem root = ReadValue(ref reader, AdvanceTo(reader.TokenStartIndex));
            reader.Read(); // Throws if anything follows the value.
            return root;
        }
        catch (JsonException error)
        {
            // The message ends with the same place, counted from 0.
            findings.Reject(PlaceOf(error), $"this is not valid JSON. {error.Message.Split(" LineNumber:")[0]}");
        }
        catch (InvalidOperationException)
        {
            findings.Reject(
                AdvanceTo(reader.TokenStartIndex),
                "this string has a \\u escape that is half of a character."
            );
        }
        return null;
    }

    private JsonItem ReadValue(ref Utf8JsonReader reader, InputPlace place) =>
        reader.TokenType switch
        {
            JsonTokenType.StartObject => new(JsonTokenType.StartObject, place, "", ReadMembers(ref reader)),
            JsonTokenType.StartArray => new(JsonTokenType.StartArray, place, "", ReadElements(ref reader)),
            JsonTokenType.String or JsonTokenType.Null => new(reader.TokenType, place, reader.GetString() ?? "", []),
            _ => new(reader.TokenType, place, Encoding.UTF8.GetString(reader.ValueSpan), []),
        };

    private List<JsonItem> ReadMembers(ref Utf8JsonReader reader)
    {
        OrderedDictionary<string, JsonItem> members = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            string key = reader.GetString()!;
            InputPlace place = AdvanceTo(reader.TokenStartIndex);
            reader.Read();
            if (!members.TryAdd(key, ReadValue(ref reader, place with { Key = key })))
                findings.Reject(place, $"the key {Spelling.Quote(key)} is already on line {members[key].Place.Line}.");
        }
        return [.. members.Values];
    }

    private List<JsonItem> ReadElements(ref Utf8JsonReader reader)
    {
        List<JsonItem> elements = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            elements.Add(ReadValue(ref reader, AdvanceTo(reader.TokenStartIndex)));
        return elements;
    }

    private InputPlace PlaceOf(JsonException error)
    {
        (offset, line, column) = (0, 1, 1);
        while (line <= error.LineNumber && offset < utf8.Length)
            Step();
        return AdvanceTo(offset + (error.BytePositionInLine ?? 0));
    }

    private InputPlace AdvanceTo(long target)
    {
        while (offset < Math.Min(target, utf8.Length))
            Step();
        return new InputPlace(file, line, column.ToString(CultureInfo.InvariantCulture));
    }

    private void Step()
    {
        byte next = utf8[offset++];
        if (next == '\n')
            (line, column) = (line + 1, 1);
        else if ((next & 0xC0) != 0x80) // The later bytes of a character take no column.
            column++;
    }
}
