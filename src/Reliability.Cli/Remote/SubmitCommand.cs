using System.CommandLine;
using Reliability.Cli.Commands;
using Reliability.Formats.Settings;
using Reliability.Formats.StudyReading;
using Reliability.Storage;

namespace Reliability.Cli.Remote;

/// <summary>reliability submit</summary>
internal sealed class SubmitCommand : StudyCommand
{
    private readonly Option<bool> wait = new("--wait")
    {
        Description = "Wait for the result and print it, as run does. --out implies this.",
    };
    private readonly ResultOutput output;
    private readonly StorageOption storage;

    public SubmitCommand()
        : base("submit", "Start a study in the pipeline, and print its id.", SettingCatalogue.All)
    {
        Add(wait);
        (output, storage) = (new(this), new(this));
        SetAction((parsed, _) => SubmitAsync(parsed));
    }

    private Task SubmitAsync(ParseResult parsed)
    {
        // Bad input is found here, before anything is uploaded.
        StudyInput input = ReadStudy(parsed);
        Action<AnyResult>? deliver =
            parsed.GetValue(wait) || output.WantsFolder(parsed) ? output.Prepare(parsed, input) : null;
        CaseBundle bundle = CaseBundle.Capture(
            StudyFile.Locate(StudyPath(parsed)).Location,
            [.. Overrides(parsed).Where(option => option.Setting.Key != "threads")]
        );

        return storage.UseAsync(parsed, async store =>
        {
            StudyStatus status = await store.AdmitAsync(bundle.StudyId(), bundle, bundle.Name);
            if (status.State == StudyState.Queued)
                await store.Cases.WriteAsync(StudyStore.StartPrefix + status.Id, []);
            if (deliver is null)
            {
                RemoteStudy.Print(status, output.WantsJson(parsed, input));
                return;
            }
            Console.Error.WriteLine(RemoteStudy.Describe(status));
            deliver(await RemoteStudy.FetchAsync(store, await RemoteStudy.WaitAsync(store, status)));
        });
    }
}
