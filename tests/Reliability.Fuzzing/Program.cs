using Reliability.Tests.Fuzzing.Harness;
using SharpFuzz;

switch (args)
{
    case ["instrument", string assembly]:
        Fuzzer.Instrument(assembly, _ => true, Options.Value);
        return 0;

    case ["fuzz", string target] when FuzzTargets.Names.Contains(target):
        Fuzzer.OutOfProcess.Run(input => FuzzTargets.Read(target, ReadAll(input)));
        return 0;

    case ["replay", string target, .. string[] files] when FuzzTargets.Names.Contains(target):
        return files.Count(file => !Replay(target, file)) == 0 ? 0 : 1;

    default:
        Console.Error.WriteLine("Usage: instrument ASSEMBLY | fuzz TARGET | replay TARGET FILE...");
        Console.Error.WriteLine($"The targets are {string.Join(", ", FuzzTargets.Names)}.");
        return 2;
}

static byte[] ReadAll(Stream input)
{
    using MemoryStream bytes = new();
    input.CopyTo(bytes);
    return bytes.ToArray();
}

static bool Replay(string target, string file)
{
    try
    {
        string outcome = FuzzTargets.Read(target, File.ReadAllBytes(file)) is [var first, ..] ? $"{first}" : "a study";
        Console.WriteLine($"{file}: {outcome}");
        return true;
    }
    catch (Exception finding)
    {
        Console.WriteLine($"{file}: FINDING: {finding}");
        return false;
    }
}
