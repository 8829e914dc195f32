using System.CommandLine;
using System.CommandLine.Invocation;
using System.Text;
using Reliability;
using Reliability.Cli.Commands;
using Reliability.Cli.Remote;
using Reliability.Cli.Terminal;
using Reliability.Studies.Execution;

const int FailureExitCode = 1;
const int BadInputExitCode = 2;

Console.OutputEncoding = Encoding.UTF8;
Console.SetError(new ForgivingWriter(Console.Error));
using IDisposable? fileSizeSignal = FileSizeSignal.Ignore();
RootCommand root = new("Power-system adequacy: how often, how long, how much and where load goes unserved.")
{
    RunCommand.Run(),
    RunCommand.Elcc(),
    RunCommand.CriticalStates(),
    RunCommand.OperatingRisk(),
    new CompareCommand(),
    new EvaluateCommand(),
    new ValidateCommand(),
    new ConvertCommand(),
    new InitCommand(),
    new SubmitCommand(),
    new StatusCommand(),
    new FetchCommand(),
    new CancelCommand(),
};

try
{
    ParserConfiguration withoutResponseFiles = new() { ResponseFileTokenReplacer = null };
    ParseResult parsed = root.Parse(args, withoutResponseFiles);
    if (parsed.Action is ParseErrorAction error)
    {
        error.ShowHelp = args.Length == 0;
        await parsed.InvokeAsync(new InvocationConfiguration { Output = Console.Error });
        return BadInputExitCode;
    }

    // A run handles signals itself, and takes the time it needs to write its result.
    InvocationConfiguration invocation = new()
    {
        EnableDefaultExceptionHandler = false,
        ProcessTerminationTimeout = null,
    };
    return await parsed.InvokeAsync(invocation);
}
catch (InvalidStudyException invalid)
{
    Console.Error.WriteLine(invalid.Message);
    return BadInputExitCode;
}
catch (OutOfTimeException tooShort)
{
    Console.Error.WriteLine(tooShort.Message);
    return FailureExitCode;
}
catch (OperationCanceledException)
{
    Console.Error.WriteLine("Stopped before there was any result.");
    return FailureExitCode;
}
catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or RemoteException)
{
    Console.Error.WriteLine(failure.Message);
    return FailureExitCode;
}
catch (OutOfMemoryException)
{
    Console.Error.WriteLine("There is not enough memory for this study.");
    return FailureExitCode;
}
catch (Exception bug)
{
    Console.Error.WriteLine(
        $"This is a fault in the program, not in your input. Please report it with these details.\n{bug}"
    );
    return FailureExitCode;
}
