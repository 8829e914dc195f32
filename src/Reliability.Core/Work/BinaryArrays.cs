using System.Runtime.InteropServices;

namespace Reliability.Core.Work;

/// <summary>Writes and reads arrays of plain structs, for tallies on their way between workers of one build.</summary>
internal static class BinaryArrays
{
    public static void WriteArray<T>(this BinaryWriter writer, params ReadOnlySpan<T> items)
        where T : unmanaged
    {
        writer.Write(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items));
    }

    public static T[] ReadArray<T>(this BinaryReader reader)
        where T : unmanaged
    {
        T[] items = new T[reader.ReadInt32()];
        reader.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }
}
