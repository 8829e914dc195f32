using System.CommandLine;
using Reliability.Cli.Commands;
using Reliability.Storage;

namespace Reliability.Cli.Remote;

/// <summary>reliability fetch</summary>
internal sealed class FetchCommand : Command
{
    private readonly Argument<string> id = new("ID") { Description = "The study's id." };
    private readonly Option<bool> wait = new("--wait") { Description = "Wait for the study to end." };

    public FetchCommand()
        : base("fetch", "Print or save the result of a study in the pipeline.")
    {
        Add(id);
        Add(wait);
        (ResultOutput output, StorageOption storage) = (new(this), new(this));
        SetAction((parsed, _) => storage.UseAsync(parsed, async store =>
                {
                    StudyStatus status = RemoteStudy.Require(
                        await store.GetAsync(parsed.GetRequiredValue(id)),
                        parsed.GetRequiredValue(id)
                    );
                    Action<AnyResult> deliver = output.Prepare(parsed, null);
                    deliver(
                        await RemoteStudy.FetchAsync(
                            store,
                            parsed.GetValue(wait) ? await RemoteStudy.WaitAsync(store, status) : status
                        )
                    );
                }));
    }
}
