using System.CommandLine;
using Reliability.Cli.Commands;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;
using Reliability.Storage;

namespace Reliability.Cli.Remote;

/// <summary>reliability submit</summary>
internal sealed class SubmitCommand : StudyCommand
{
    private readonly Option<bool> waitOption = new("--wait")
    {
        Description = "Wait for the result and print it, as run does. --out implies this.",
    };

    private readonly OutputOptions output = new();
    private readonly StorageOption storage = new();

    public SubmitCommand()
        : base("submit", "Start a study in the pipeline, and print its id.", SettingCatalogue.All)
    {
        Add(waitOption);
        output.AddTo(this);
        storage.AddTo(this);
        SetAction((parsed, _) => SubmitAsync(parsed));
    }

    private Task SubmitAsync(ParseResult parsed)
    {
        // Bad input is found here, before anything is uploaded.
        StudyInput input = ReadStudy(parsed);
        bool waits = parsed.GetValue(waitOption) || output.NamesFolder(parsed);
        ResultDestination? destination = waits ? output.Prepare(parsed, input) : null;
        CaseBundle bundle = Bundle(parsed);

        return storage.UseAsync(parsed, async store =>
        {
            StudyStatus status = await StartAsync(store, bundle);
            if (destination is null)
                Console.Out.WriteLine(StatusText.Of(status, output.WantsJson(parsed, input)));
            else
                await DeliverAtEndAsync(store, status, destination);
        });
    }

    /// <summary>The study's files and the settings on the command line, but for the number of threads.</summary>
    private CaseBundle Bundle(ParseResult parsed)
    {
        StudyLocation location = StudyFile.Locate(StudyPath(parsed)).Location;
        IEnumerable<SettingValue> overrides = Overrides(parsed).Where(given => given.Setting.Key != "threads");
        return CaseBundle.Capture(location, [.. overrides]);
    }

    private static async Task<StudyStatus> StartAsync(StudyStore store, CaseBundle bundle)
    {
        StudyStatus status = await store.AdmitAsync(bundle.StudyId(), bundle, bundle.Name);

        // An empty blob with this name asks the app to start the study.
        if (status.State == StudyState.Queued)
            await store.Cases.WriteAsync(StudyStore.StartPrefix + status.Id, []);
        return status;
    }

    private static async Task DeliverAtEndAsync(StudyStore store, StudyStatus status, ResultDestination destination)
    {
        Console.Error.WriteLine(StatusText.Describe(status));
        StudyStatus ended = await RemoteStudy.WaitAsync(store, status);
        destination.Deliver(await RemoteStudy.ResultAsync(store, ended));
    }
}
