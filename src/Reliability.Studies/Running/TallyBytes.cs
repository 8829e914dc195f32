using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Studies.Running;

/// <summary>A tally as bytes. They begin with the id of the build that made them, and no other reads them.</summary>
internal static class TallyBytes
{
    private const int BytesOfId = 16;

    /// <summary>Changes with any change to the engine or to the workflows.</summary>
    private static readonly Guid BuildId = new([.. HalfOfId(typeof(SimulatedSystem)), .. HalfOfId(typeof(Study))]);

    public static byte[] Of<T>(T tally)
        where T : ITally<T>
    {
        using MemoryStream stream = new();
        using BinaryWriter writer = new(stream);
        writer.Write(BuildId.ToByteArray());
        tally.Write(writer);
        return stream.ToArray();
    }

    /// <exception cref="InvalidOperationException">Another build made these bytes.</exception>
    public static T Read<T>(byte[] bytes, IJob<T> job)
        where T : ITally<T>
    {
        using BinaryReader reader = new(new MemoryStream(bytes));
        Guid madeBy = new(reader.ReadBytes(BytesOfId));
        if (madeBy != BuildId)
        {
            throw new InvalidOperationException(
                "The program was updated while this study ran, and the work of two builds is never mixed. "
                    + "Submit the study again."
            );
        }

        T tally = job.NewTally();
        tally.Read(reader);
        return tally;
    }

    /// <summary>The first half of the id that the compiler gave to a type's assembly.</summary>
    private static byte[] HalfOfId(Type type) => type.Module.ModuleVersionId.ToByteArray()[..(BytesOfId / 2)];
}
