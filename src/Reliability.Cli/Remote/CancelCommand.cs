using System.CommandLine;
using Reliability.Storage;

namespace Reliability.Cli.Remote;

/// <summary>reliability cancel</summary>
internal sealed class CancelCommand : Command
{
    private readonly Argument<string> idArgument = new("ID") { Description = "The study's id." };
    private readonly StorageOption storage = new();

    public CancelCommand()
        : base("cancel", "Stop a study in the pipeline. It keeps the result so far.")
    {
        Add(idArgument);
        storage.AddTo(this);
        SetAction((parsed, _) => storage.UseAsync(parsed, store => CancelAsync(parsed, store)));
    }

    private async Task CancelAsync(ParseResult parsed, StudyStore store)
    {
        string id = parsed.GetRequiredValue(idArgument);
        StudyStatus status = await store.CancelAsync(id) ?? throw RemoteStudy.NotFound(id);
        if (status.HasEnded)
            Console.Out.WriteLine($"It has already ended. {StatusText.Describe(status)}");
        else
            Console.Out.WriteLine($"{status.Id}  stopping");
    }
}
