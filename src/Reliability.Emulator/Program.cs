using System.CommandLine;
using Reliability.Emulator.Diagnostics;
using Reliability.Emulator.Running;

try
{
    // Ctrl-C and SIGTERM cancel the command's token, and it has this long to stop its children.
    InvocationConfiguration configuration = new()
    {
        EnableDefaultExceptionHandler = false,
        ProcessTerminationTimeout = TimeSpan.FromSeconds(20),
    };
    ParseResult parsed = new EmulatorCommand().Parse(args);
    return await parsed.InvokeAsync(configuration);
}
catch (EmulatorException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}
catch (Exception unexpected)
{
    Console.Error.WriteLine(unexpected);
    return 1;
}
