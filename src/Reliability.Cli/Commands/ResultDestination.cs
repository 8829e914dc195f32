using Reliability.Cli.Terminal;

namespace Reliability.Cli.Commands;

/// <summary>Where a result goes: to standard output, as a summary or as JSON, and perhaps to a folder.</summary>
internal sealed record ResultDestination(string? Folder, bool PrintsJson)
{
    public void Deliver(AnyResult result)
    {
        // Printing comes first, so that a full disk does not cost the figures.
        Console.Out.Write(PrintsJson ? ResultFiles.ToJson(result) : ResultSummary.Of(result));

        TextWriter remarks = PrintsJson ? Console.Error : Console.Out;
        Warnings.Print(remarks, result.Warnings);
        if (Folder is null)
            return;

        ResultFiles.Write(result, Folder);
        remarks.WriteLine($"Results are in {Folder}");
    }
}
