using Reliability;
using Reliability.Tests.Fuzzing.Harness;
using SharpFuzz;

// A reader may turn any exception of a library into a message, which must not hide that memory ran out.
bool ranOutOfMemory = false;
AppDomain.CurrentDomain.FirstChanceException += (_, thrown) =>
    ranOutOfMemory |= thrown.Exception is OutOfMemoryException;

switch (args)
{
    case ["instrument", string assembly]:
        Fuzzer.Instrument(assembly, _ => true, Options.Value);
        return 0;

    case ["fuzz", string target] when FuzzTargets.Names.Contains(target):
        Fuzzer.OutOfProcess.Run(input => Read(target, ReadAll(input)));
        return 0;

    case ["replay", string target, .. string[] files] when FuzzTargets.Names.Contains(target):
        string[] findings = Array.FindAll(files, file => !Replay(target, file));
        return findings.Length == 0 ? 0 : 1;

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

IReadOnlyList<InputProblem> Read(string target, byte[] input)
{
    ranOutOfMemory = false;
    IReadOnlyList<InputProblem> problems = FuzzTargets.Read(target, input);
    return ranOutOfMemory ? throw new InvalidOperationException("Memory ran out on the way.") : problems;
}

bool Replay(string target, string file)
{
    try
    {
        string outcome = Read(target, File.ReadAllBytes(file)) is [var first, ..] ? $"{first}" : "a study";
        Console.WriteLine($"{file}: {outcome}");
        return true;
    }
    catch (Exception finding)
    {
        Console.WriteLine($"{file}: FINDING: {finding}");
        return false;
    }
}
