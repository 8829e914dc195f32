using System.Globalization;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Json;

/// <summary>Moves forward through the bytes of a file, to turn their offsets into lines and columns.</summary>
internal sealed class JsonCursor(byte[] utf8, string file)
{
    private int offset;
    private int line = 1;
    private int column = 1;

    /// <summary>A cursor that goes on from here by itself.</summary>
    public JsonCursor Copy() => (JsonCursor)MemberwiseClone();

    /// <summary>The place of a byte that is not before the last one asked for.</summary>
    public InputPlace AdvanceTo(long targetOffset)
    {
        long end = Math.Min(targetOffset, utf8.Length);
        while (offset < end)
            Step();
        return new InputPlace(file, line, column.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>The place of any byte, given its line and its offset in that line, both counted from 0.</summary>
    public InputPlace Find(long lineIndex, long offsetInLine)
    {
        offset = 0;
        line = 1;
        column = 1;
        while (line <= lineIndex && offset < utf8.Length)
            Step();
        return AdvanceTo(offset + offsetInLine);
    }

    /// <summary>The later bytes of a character start with the bits 10, and take no column.</summary>
    private static bool ContinuesCharacter(byte value) => (value & 0b1100_0000) == 0b1000_0000;

    private void Step()
    {
        byte passed = utf8[offset];
        offset++;
        if (passed == '\n')
        {
            line++;
            column = 1;
        }
        else if (!ContinuesCharacter(passed))
        {
            column++;
        }
    }
}
