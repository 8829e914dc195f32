using System.CommandLine;
using Reliability.Storage;

namespace Reliability.Cli.Remote;

/// <summary>reliability status</summary>
internal sealed class StatusCommand : Command
{
    private const int PageSize = 100;

    private readonly Argument<string?> idArgument = new("ID")
    {
        Description = "The study's id. Without it, every study is listed.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> jsonOption = new("--json") { Description = "Print the status as JSON." };
    private readonly StorageOption storage = new();

    public StatusCommand()
        : base("status", "Show how far a study in the pipeline has come.")
    {
        Add(idArgument);
        Add(jsonOption);
        storage.AddTo(this);
        SetAction((parsed, _) => storage.UseAsync(parsed, store => ShowAsync(parsed, store)));
    }

    private async Task ShowAsync(ParseResult parsed, StudyStore store)
    {
        bool asJson = parsed.GetValue(jsonOption);
        if (parsed.GetValue(idArgument) is string id)
        {
            StudyStatus status = await RemoteStudy.StatusAsync(store, id);
            Console.Out.WriteLine(StatusText.Of(status, asJson));
        }
        else
        {
            StudyStatus[] statuses = await ListOldestFirstAsync(store);
            Console.Out.WriteLine(StatusText.OfAll(statuses, asJson));
        }
    }

    private static async Task<StudyStatus[]> ListOldestFirstAsync(StudyStore store)
    {
        List<StudyStatus> all = [];
        StudyStatus[] page;
        do
        {
            string? lastId = all.LastOrDefault()?.Id;
            page = await store.ListAsync(lastId, PageSize);
            all.AddRange(page);
        } while (page.Length > 0);

        return [.. all.OrderBy(status => status.Submitted)];
    }
}
