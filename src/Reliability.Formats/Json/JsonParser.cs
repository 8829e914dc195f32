using System.Collections;
using System.Text;
using System.Text.Json;
using Reliability.Core.Work;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Json;

/// <summary>
/// Reads JSON, with comments and trailing commas allowed, into items that keep their line and column.
/// </summary>
internal sealed class JsonParser(byte[] utf8, JsonCursor cursor, Findings findings)
{
    /// <summary>An item takes many times the memory of its text, so a longer list is not kept as items.</summary>
    private const int MostElementsKept = 1000;

    private static readonly JsonReaderOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    /// <summary>Where in the file the bytes of the present reader begin.</summary>
    private int origin;

    /// <summary>The file's value, or null if its syntax is wrong.</summary>
    public static JsonItem? Parse(string text, string file, Findings findings)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            findings.Reject(new InputPlace(file), "the file is empty.");
            return null;
        }

        byte[] utf8 = Encoding.UTF8.GetBytes(text);
        return new JsonParser(utf8, new JsonCursor(utf8, file), findings).ReadFile();
    }

    private JsonItem? ReadFile()
    {
        Utf8JsonReader reader = new(utf8, Lenient);
        try
        {
            reader.Read();
            JsonItem root = ReadValue(ref reader, PlaceOfToken(ref reader));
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
            findings.Reject(PlaceOfToken(ref reader), "this string has a \\u escape that is half of a character.");
            return null;
        }
    }

    private InputPlace PlaceOfToken(ref Utf8JsonReader reader) => cursor.AdvanceTo(origin + reader.TokenStartIndex);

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

    private JsonItem[] ReadMembers(ref Utf8JsonReader reader)
    {
        OrderedDictionary<string, JsonItem> members = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            string key = reader.GetString()!;
            InputPlace place = PlaceOfToken(ref reader);
            reader.Read();
            JsonItem member = ReadValue(ref reader, place with { Key = key });
            if (!members.TryAdd(key, member))
                findings.Reject(place, $"the key {Spelling.Quote(key)} is already on line {members[key].Place.Line}.");
        }
        return [.. members.Values];
    }

    private IReadOnlyCollection<JsonItem> ReadElements(ref Utf8JsonReader reader)
    {
        Bookmark start = new(origin + (int)reader.BytesConsumed, reader.CurrentState, cursor.Copy());
        List<JsonItem> kept = [];
        int count = 0;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            Interruption.ThrowIfRequested();
            JsonItem element = ReadValue(ref reader, PlaceOfToken(ref reader));
            count++;
            if (count <= MostElementsKept)
                kept.Add(element);
        }
        return count == kept.Count ? kept : new LongList(utf8, start, count);
    }

    /// <summary>Reads the next element of a list, and moves the origin and the state past it.</summary>
    private JsonItem Resume(ref JsonReaderState state)
    {
        Utf8JsonReader reader = new(utf8.AsSpan(origin), isFinalBlock: true, state);
        reader.Read();
        JsonItem element = ReadValue(ref reader, PlaceOfToken(ref reader));
        origin += (int)reader.BytesConsumed;
        state = reader.CurrentState;
        return element;
    }

    /// <summary>All that it takes to read on from a place.</summary>
    private sealed record Bookmark(int Offset, JsonReaderState State, JsonCursor Cursor);

    /// <summary>A list that has been checked, and whose elements are read again at each pass over it.</summary>
    private sealed class LongList(byte[] utf8, Bookmark start, int count) : IReadOnlyCollection<JsonItem>
    {
        public int Count => count;

        public IEnumerator<JsonItem> GetEnumerator()
        {
            // Its faults were reported at the first pass.
            JsonParser parser = new(utf8, start.Cursor.Copy(), new Findings()) { origin = start.Offset };
            JsonReaderState state = start.State;
            for (int taken = 0; taken < count; taken++)
                yield return parser.Resume(ref state);
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
