using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Azure.Storage.Blobs.Specialized;
using Reliability.Storage;
using Reliability.Tests.Support;
using static Reliability.Tests.Functions.PipelineClient;

namespace Reliability.Tests.Functions;

[Collection(nameof(SharedPipeline))]
public sealed class UploadTests(SharedPipeline.Fixture pipeline)
{
    private readonly PipelineClient client = pipeline.Client;

    [Fact]
    public async Task An_upload_is_trained_and_simulated_in_blocks_and_gives_the_command_lines_result()
    {
        byte[] zip = Zip("rts79", """ "settings": { "method": "cross-entropy" } """);

        string id = await client.UploadAsync("winter/RTS 79.zip", zip);

        Assert.Equal(StudyState.Completed, (await client.EndOfAsync(id)).State);
        AssertSameResult((await RunLocallyAsync("RTS 79.zip", zip)).Output, await client.ReadAsync(id));
        Assert.Contains("RTS 79", await client.ReadAsync(id, "report.html"), StringComparison.Ordinal);
        Assert.True(
            Regex.Count(pipeline.Emulator.Output, $"Study {id} fans out .* in 3 blocks") >= 4,
            pipeline.Emulator.Output
        );
    }

    [Fact]
    public async Task The_same_upload_or_event_starts_nothing_new_and_a_changed_table_does()
    {
        (string Name, string Text)[] files = [.. Files("rbts", """ "settings": { "years": 500 } """)];
        foreach ((string name, string text) in files[..^1])
            await client.Store.Cases.WriteAsync($"again/{name}", Encoding.UTF8.GetBytes(text));
        byte[] study = Encoding.UTF8.GetBytes(files[^1].Text);
        StudyStatus first = await client.EndOfAsync(await client.UploadAsync("again/study.json", study));

        await pipeline.Emulator.PostBlobCreatedAsync(
            "CaseUploaded",
            client.Store.Cases.Client.GetBlobClient("again/study.json").Uri
        );
        await client.Store.Cases.WriteAsync("again/study.json", study);
        await pipeline.Emulator.WaitForOutputAsync($"Study {first.Id} of cases/again/study.json is Completed.");
        Assert.Equal([first], await client.StudiesOfAsync("cases/again/study.json"));

        await client.Store.Cases.WriteAsync(
            "again/buses.csv",
            Encoding.UTF8.GetBytes(
                files.Single(file => file.Name == "buses.csv").Text.Replace("3,85", "3,95", StringComparison.Ordinal)
            )
        );
        StudyStatus second = await client.EndOfAsync(await client.UploadAsync("again/study.json", study));
        StudyResult? before = (StudyResult?)await client.Store.ReadResultAsync(first);
        StudyResult? after = (StudyResult?)await client.Store.ReadResultAsync(second);
        Assert.True(after!.Indices.Lolp.Value > before!.Indices.Lolp.Value);
    }

    [Fact]
    public async Task Blobs_are_found_in_any_letter_case_and_one_that_is_not_read_is_named()
    {
        (string Name, string Text)[] files = [.. Files("rbts", """ "settings": { "years": 2 } """)];
        foreach ((string name, string text) in files[..^1])
            await client.Store.Cases.WriteAsync($"capitals/{name.ToUpperInvariant()}", Encoding.UTF8.GetBytes(text));
        await client.Store.Cases.WriteAsync("capitals/storages.csv", []);

        string id = await client.UploadAsync("capitals/study.json", Encoding.UTF8.GetBytes(files[^1].Text));

        AnyResult? result = await client.Store.ReadResultAsync(await client.EndOfAsync(id));
        Assert.StartsWith(
            "storages.csv: it looks like the storage table",
            Assert.Single(result!.Warnings, warning => warning.Contains("not read"))
        );
    }

    [Fact, LongCheck]
    public async Task Duplicate_events_for_a_running_study_count_nothing_twice()
    {
        byte[] zip = Zip("rbts", """ "settings": { "method": "plain", "years": 40000 } """);

        string id = await client.UploadAsync("twice.zip", zip);
        Uri blob = client.Store.Cases.Client.GetBlobClient("twice.zip").Uri;
        await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => pipeline.Emulator.PostBlobCreatedAsync("CaseUploaded", blob))
        );

        Assert.Equal(1, (await client.EndOfAsync(id)).Attempt);
        AssertSameResult((await RunLocallyAsync("twice.zip", zip)).Output, await client.ReadAsync(id));
    }

    [Theory]
    [InlineData("table.zip"), InlineData("syntax.json"), InlineData("damaged.zip"), InlineData("notes.docx")]
    public async Task A_malformed_case_gives_an_error_blob_with_the_command_lines_message(string name)
    {
        byte[] content =
            name == "table.zip"
                ? Zip("rbts", """ "setings": {} """, text => text.Replace("1460", "14b0", StringComparison.Ordinal))
                : "{ \"formatVersion\": 1,, }"u8.ToArray();

        StudyStatus status = await client.EndOfAsync(await client.UploadAsync(name, content));

        Outcome local = await RunLocallyAsync(name, content);
        Assert.Equal(2, local.ExitCode);
        Assert.Equal(local.Error, await client.ReadAsync(status.Id, StudyStore.ErrorFile));
        Assert.True(status is { State: StudyState.Failed, BadInput: true, HasResult: false });
        Assert.Equal(local, await client.CommandAsync("fetch", status.Id));
    }

    [Theory, LongCheck]
    [InlineData("matpower/case24_ieee_rts.m"), LongCheckData("psse/powermodels/case24.raw"), LongCheckData("rts-gmlc")]
    public async Task Other_programs_files_work_as_uploads(string path)
    {
        string name = Path.GetFileName(path);
        string source = Repository.Shared($"formats/{path}");

        // The folder of RTS-GMLC has outage data, and a single network file has none.
        bool isFolder = Directory.Exists(source);
        string[] files = isFolder ? Directory.GetFiles(source, "*.csv", SearchOption.AllDirectories) : [source];
        foreach (string file in files)
        {
            string relative = Path.GetRelativePath(Path.GetDirectoryName(source)!, file);
            byte[] content = await File.ReadAllBytesAsync(file, TestContext.Current.CancellationToken);
            await client.Store.Cases.WriteAsync($"from {name}/{relative}", content);
        }
        string[] outageOptions = isFolder ? [] : ["--typical-outages"];
        string[] options = ["--method", "plain", "--years", "20", .. outageOptions];
        string study = $$"""
            { "formatVersion": 1, "source": "{{name}}",
              "settings": { "method": "plain", "years": 20, "typicalOutages": {{(isFolder ? "false" : "true")}} } }
            """;

        StudyResult? uploaded = await ResultOfAsync($"from {name}/study.json", Encoding.UTF8.GetBytes(study));
        string local = (await Tool.RunAsync(["run", source, "--json", .. options])).Output;

        Assert.Equal(ResultFiles.FromJson(local).InputHash, uploaded!.InputHash);
        AssertSameResult(local, (await client.CommandAsync(["submit", source, "--wait", "--json", .. options])).Output);
    }

    [Fact]
    public async Task A_case_cannot_name_a_file_outside_its_folder()
    {
        await client.Store.Cases.WriteAsync("private/buses.csv", "bus,peak_load_mw\nsecret,1\n"u8.ToArray());

        StudyStatus status = await client.EndOfAsync(
            await client.UploadAsync(
                "mine/study.json",
                """{ "formatVersion": 1, "tables": { "buses": "../private/buses.csv" } }"""u8.ToArray()
            )
        );

        Assert.Contains(
            "../private/buses.csv: a case may name only files inside its own blob folder.",
            status.Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_zip_that_expands_past_the_limit_is_refused()
    {
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            using Stream entry = zip.CreateEntry("load.csv", CompressionLevel.Fastest).Open();
            byte[] megabyte = new byte[1_000_000];
            for (int i = 0; i < 501; i++)
                entry.Write(megabyte);
        }

        StudyStatus status = await client.EndOfAsync(await client.UploadAsync("huge.zip", bytes.ToArray()));

        Assert.Contains("limit of 500 MB", status.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_oversized_blob_is_refused_by_its_length()
    {
        // A page blob has a length without taking the room.
        await client.Store.Cases.Client.CreateIfNotExistsAsync(
            cancellationToken: TestContext.Current.CancellationToken
        );
        PageBlobClient blob = client.Store.Cases.Client.GetPageBlobClient("large/load.csv");
        await blob.CreateAsync(512L * 4_000_000, cancellationToken: TestContext.Current.CancellationToken);

        StudyStatus status = await client.EndOfAsync(
            await client.UploadAsync("large/study.json", """{ "formatVersion": 1 }"""u8.ToArray())
        );

        Assert.Contains(
            "load.csv: the case is larger than the limit of 500 MB.",
            status.Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_study_past_the_cap_on_years_is_refused()
    {
        StudyStatus status = await client.EndOfAsync(
            await client.UploadAsync("endless.zip", Zip("rbts", """ "settings": { "years": 60000000 } """))
        );

        Assert.Contains("Reliability__MaxYears", status.Error, StringComparison.Ordinal);
    }

    [Fact, LongCheck]
    public async Task Ten_studies_uploaded_together_all_finish()
    {
        StudyResult?[] results = await Task.WhenAll(Enumerable.Range(1, 10).Select(ResultForSeedAsync));

        foreach ((int i, StudyResult? result) in results.Index())
        {
            StudyResult local = await Systems.Named("rbts", new() { Seed = i + 1, Years = 3000 }).RunAsync();
            Assert.Equal(local.Indices.EpnsMw.Value, result!.Indices.EpnsMw.Value, 1e-12);
        }

        Task<StudyResult?> ResultForSeedAsync(int seed) =>
            ResultOfAsync($"ten/{seed}.zip", Zip("rbts", $$""" "settings": { "seed": {{seed}}, "years": 3000 } """));
    }

    private async Task<StudyResult?> ResultOfAsync(string name, byte[] content)
    {
        StudyStatus status = await client.EndOfAsync(await client.UploadAsync(name, content));
        return (StudyResult?)await client.Store.ReadResultAsync(status);
    }
}
