using System.Text.Json;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyWriting;
using Reliability.Library.Results;
using Reliability.Tests.Support;

namespace Reliability.Tests.Library;

public sealed class ResultFolderTests : IDisposable
{
    private const string UsersOwn = "my,own\n1,2\n";

    private static readonly StudyResult Plain = MadeUpResults.WithNames("North", "6");
    private static readonly StudyResult Diagnosed = MadeUpResults.WithEverything("X");

    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_run_into_its_own_folder_keeps_the_users_files_and_the_table_that_it_read()
    {
        File.Move(folder.PathOf("load.csv"), folder.PathOf("load-sensitivities.csv"));
        folder.With("study.json", """{"formatVersion": 1, "tables": {"load": "load-sensitivities.csv"}}""");
        folder.With("sweep.csv", UsersOwn).With("curtailment.csv", UsersOwn);

        Outcome run = await Tool.RunAsync("run", folder.Folder, "--years", "2", "--out", folder.Folder);

        Assert.Equal(0, run.ExitCode);
        Assert.Equal([UsersOwn, UsersOwn], [Text("sweep.csv"), Text("curtailment.csv")]);
        Assert.Equal(StudyFolder.Load, Text("load-sensitivities.csv"));
    }

    [Fact]
    public void A_table_that_the_user_has_since_replaced_or_added_to_is_kept()
    {
        ResultFiles.Write(Diagnosed, folder.Folder);
        string annotated = Text("sensitivities.csv").Replace("\n", ",note\n");
        folder.With("risk-by-hour.csv", UsersOwn).With("sensitivities.csv", annotated);

        ResultFiles.Write(Plain, folder.Folder);

        Assert.Equal([UsersOwn, annotated], [Text("risk-by-hour.csv"), Text("sensitivities.csv")]);
        Assert.False(File.Exists(folder.PathOf("risk-by-month.csv")));
    }

    [Fact]
    public void A_table_that_was_copied_from_another_result_is_kept()
    {
        ResultFiles.Write(Diagnosed, folder.PathOf("other"));
        ResultFiles.Write(Plain, folder.Folder);
        File.Copy(folder.PathOf("other/risk-by-hour.csv"), folder.PathOf("risk-by-hour.csv"));

        ResultFiles.Write(Plain, folder.Folder);

        Assert.True(File.Exists(folder.PathOf("risk-by-hour.csv")));
    }

    [Fact]
    public void A_table_of_ours_is_kept_once_a_study_reads_it()
    {
        ResultFiles.Write(Diagnosed, folder.Folder);
        string[] pathsRead = [folder.PathOf("risk-by-hour.csv"), folder.PathOf("bus-indices.csv")];
        string[] before = [.. pathsRead.Select(File.ReadAllText)];

        IOException refusal = Assert.Throws<IOException>(() => new ResultFolder(folder.Folder, pathsRead).Write(Plain));

        Assert.Contains("bus-indices.csv is not replaced, since the study reads it.", refusal.Message);
        Assert.Equal(before, pathsRead.Select(File.ReadAllText));
    }

    [Fact]
    public void A_taken_name_costs_neither_the_users_file_nor_the_result()
    {
        folder.With("bus-indices.csv", UsersOwn);

        IOException refusal = Assert.Throws<IOException>(() => ResultFiles.Write(Plain, folder.Folder));

        Assert.Contains("bus-indices.csv is not replaced, since it is not from an earlier run.", refusal.Message);
        Assert.Equal([UsersOwn, ResultFiles.ToJson(Plain)], [Text("bus-indices.csv"), Text("result.json")]);
    }

    [Theory]
    [InlineData("result.json", """{"formatVersion": 1, "name": "a study"}""")]
    [InlineData("report.html", "<!DOCTYPE html><p>Reliability of the north</p>")]
    public void A_result_or_a_report_of_the_users_is_found_before_the_run(string name, string text)
    {
        folder.With(name, text);

        Assert.Throws<IOException>(new ResultFolder(folder.Folder, []).CheckWritable);
        Assert.Throws<IOException>(() => ResultFiles.Write(Plain, folder.Folder));
        Assert.Equal((text, 5), (Text(name), Directory.GetFiles(folder.Folder).Length));
    }

    [Fact]
    public void Our_files_are_replaced_even_if_their_result_is_gone()
    {
        ResultFiles.Write(MadeUpResults.WithNames("South", "7"), folder.Folder);
        File.Delete(folder.PathOf("result.json"));

        ResultFiles.Write(Plain, folder.Folder);

        Assert.Contains("\n6,", Text("bus-indices.csv"));
    }

    [Fact]
    public void The_tables_of_every_result_of_release_0_1_0_are_known_by_their_recorded_headers()
    {
        string release = Path.Combine(Repository.Tests, "Compatibility", "Release-0.1.0");
        Assert.All(Directory.GetFiles(Path.Combine(release, "saved-results")), savedResult =>
        {
            string name = Path.GetFileName(savedResult);
            string output = Directory.CreateDirectory(folder.PathOf(name)).FullName;
            File.Copy(savedResult, Path.Combine(output, "result.json"));
            JsonElement headerByFile = JsonElement.Parse(File.ReadAllText(Path.Combine(release, "files", name)));
            foreach (JsonProperty table in headerByFile.EnumerateObject())
            {
                if (table.Name.EndsWith(".csv", StringComparison.Ordinal))
                    File.WriteAllText(Path.Combine(output, table.Name), string.Join(',', table.Value.EnumerateArray()));
            }

            ResultFiles.Write(Plain, output);

            Assert.Equal(
                ResultContents.Render(Plain).Select(file => file.Name).Order(),
                Directory.GetFiles(output).Select(Path.GetFileName).Order()
            );
        });
    }

    [Fact]
    public void Files_that_cannot_all_be_written_leave_a_message_and_nothing_else()
    {
        string output = folder.PathOf("out");
        using (StagedFiles files = new(output))
        {
            files.Add("first.csv", stream => stream.WriteByte(1));
            IOException failure = Assert.Throws<IOException>(() =>
                files.Add("second.csv", _ => throw new IOException("No space left on device."))
            );
            Assert.EndsWith(
                "second.csv cannot be written, so the folder is left as it was. No space left on device.",
                failure.Message
            );
        }

        Assert.Empty(Directory.GetFileSystemEntries(output));
    }

    [Fact]
    public void A_study_is_not_written_beside_a_table_in_another_letter_case()
    {
        Directory.CreateDirectory(folder.PathOf("new"));
        folder.With("new/Storage.CSV", UsersOwn);

        InvalidStudyException refusal = Assert.Throws<InvalidStudyException>(() =>
            StudyWriter.Write(StarterStudy.Create("Starter"), folder.PathOf("new"))
        );

        Assert.Contains("it already holds Storage.CSV.", refusal.Message);
    }

    private string Text(string name) => File.ReadAllText(folder.PathOf(name));
}
