using Reliability.Cli.Terminal;
using Reliability.Library.Results;

namespace Reliability.Cli.Commands;

/// <summary>Where a result goes: to standard output, as a summary or as JSON, and perhaps to a folder.</summary>
internal sealed record ResultDestination(ResultFolder? Folder, bool PrintsJson)
{
    /// <summary>A failure of either the printing or the folder does not cost the figures in the other.</summary>
    public void Deliver(AnyResult result)
    {
        TextWriter remarks = PrintsJson ? Console.Error : Console.Out;
        try
        {
            Console.Out.Write(PrintsJson ? ResultFiles.ToJson(result) : ResultSummary.Of(result));
            Warnings.Print(remarks, result.Warnings);
        }
        finally
        {
            Folder?.Write(result);
        }

        if (Folder is not null)
            remarks.WriteLine($"Results are in {Folder.Name}");
    }
}
