using System.CommandLine;
using Reliability.Cli.Commands;
using Reliability.Storage;

namespace Reliability.Cli.Remote;

/// <summary>reliability fetch</summary>
internal sealed class FetchCommand : Command
{
    private readonly Argument<string> idArgument = new("ID") { Description = "The study's id." };
    private readonly Option<bool> waitOption = new("--wait") { Description = "Wait for the study to end." };
    private readonly OutputOptions output = new();
    private readonly StorageOption storage = new();

    public FetchCommand()
        : base("fetch", "Print or save the result of a study in the pipeline.")
    {
        Add(idArgument);
        Add(waitOption);
        output.AddTo(this);
        storage.AddTo(this);
        SetAction((parsed, _) => storage.UseAsync(parsed, store => FetchAsync(parsed, store)));
    }

    private async Task FetchAsync(ParseResult parsed, StudyStore store)
    {
        StudyStatus status = await RemoteStudy.StatusAsync(store, parsed.GetRequiredValue(idArgument));
        ResultDestination destination = output.Prepare(parsed, input: null);
        if (parsed.GetValue(waitOption))
            status = await RemoteStudy.WaitAsync(store, status);

        destination.Deliver(await RemoteStudy.ResultAsync(store, status));
    }
}
