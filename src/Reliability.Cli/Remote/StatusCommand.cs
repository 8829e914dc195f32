using System.CommandLine;
using System.Text.Json;
using Reliability.Storage;

namespace Reliability.Cli.Remote;

/// <summary>reliability status</summary>
internal sealed class StatusCommand : Command
{
    private const int PageSize = 100;

    private readonly Argument<string?> id = new("ID")
    {
        Description = "The study's id. Without it, every study is listed.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> json = new("--json") { Description = "Print the status as JSON." };

    public StatusCommand()
        : base("status", "Show how far a study in the pipeline has come.")
    {
        Add(id);
        Add(json);
        StorageOption storage = new(this);
        SetAction((parsed, _) => storage.UseAsync(parsed, async store =>
                {
                    if (parsed.GetValue(id) is string one)
                        RemoteStudy.Print(RemoteStudy.Require(await store.GetAsync(one), one), parsed.GetValue(json));
                    else
                        await ListAsync(store, parsed.GetValue(json));
                }));
    }

    private static async Task ListAsync(StudyStore store, bool asJson)
    {
        List<StudyStatus> all = [];
        while (await store.ListAsync(all.LastOrDefault()?.Id, PageSize) is { Length: > 0 } page)
            all.AddRange(page);
        StudyStatus[] oldestFirst = [.. all.OrderBy(status => status.Submitted)];
        Console.Out.WriteLine(
            asJson ? JsonSerializer.Serialize(oldestFirst, StatusJson.Default.StudyStatusArray)
            : all.Count == 0 ? "There are no studies."
            : string.Join(Environment.NewLine, oldestFirst.Select(RemoteStudy.Describe))
        );
    }
}
