using System.CommandLine;
using Reliability.Storage;

namespace Reliability.Cli.Remote;

/// <summary>reliability cancel</summary>
internal sealed class CancelCommand : Command
{
    private readonly Argument<string> id = new("ID") { Description = "The study's id." };

    public CancelCommand()
        : base("cancel", "Stop a study in the pipeline. It keeps the result so far.")
    {
        Add(id);
        StorageOption storage = new(this);
        SetAction((parsed, _) => storage.UseAsync(parsed, async store =>
                {
                    StudyStatus status = RemoteStudy.Require(
                        await store.CancelAsync(parsed.GetRequiredValue(id)),
                        parsed.GetRequiredValue(id)
                    );
                    Console.Out.WriteLine(
                        status.HasEnded
                            ? $"It has already ended. {RemoteStudy.Describe(status)}"
                            : $"{status.Id}  stopping"
                    );
                }));
    }
}
