using System.IO.Compression;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;
using Reliability.Storage;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Sources;

/// <summary>
/// Each study is read from a folder, from a zip of it, and from the pipeline's copy, which must agree.
/// </summary>
public sealed class FindingFilesTests : IDisposable
{
    private const string Availability = "hour,G2_pu\n1,0\n2,0.5\n3,1\n";
    private const string Outages = "id,mttf_h,mttr_h\nG1,900,100\nG3,900,100\nL1,900,1\nL2,900,1\n";

    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Files_are_found_in_any_letter_case()
    {
        File.Move(folder.PathOf("generators.csv"), folder.PathOf("Generators.CSV"));
        Directory.CreateDirectory(folder.PathOf("Data"));
        File.Move(folder.PathOf("load.csv"), folder.PathOf("Data/Town.csv"));
        folder.With("Study.JSON", """{"formatVersion": 1, "tables": {"load": "data\\TOWN.csv"}}""");
        folder.With("Availability.csv", Availability);

        Study study = ReadEverywhere();

        Assert.Equal([0, 0.5, 1], study.System.WeatherYears[0].Series[study.System.Generators[1].Series!].ToArray());
        Assert.Empty(Unread(study));
    }

    [Fact]
    public void A_table_that_the_study_needs_may_be_tab_separated()
    {
        File.Delete(folder.PathOf("load.csv"));
        folder.With("Load.tsv", StudyFolder.Load.Replace(',', '\t'));

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(ReadEverywhere()));
    }

    [Fact]
    public void In_a_zip_another_folder_of_data_does_not_hide_the_study() =>
        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(StudyFile.Load(folder.Zip("study/", "raw/export.csv"))));

    [Fact]
    public void Of_names_that_differ_only_in_case_the_exact_one_is_read_or_else_none()
    {
        Assert.SkipWhen(File.Exists(folder.PathOf("LOAD.csv")), "This file system does not mind case.");
        folder.With("Load.csv", StudyFolder.Load);
        Assert.StartsWith("Load.csv: it looks like the load table, but is not", Assert.Single(Unread(folder.Read())));

        File.Move(folder.PathOf("load.csv"), folder.PathOf("LOAD.csv"));
        Assert.StartsWith("load.csv: it may be either of LOAD.csv and Load.csv", Assert.Single(folder.Problems()));
    }

    [Theory]
    [InlineData("availability.csv.txt", "availability")]
    [InlineData("availability (1).csv", "availability")]
    [InlineData("Copy of Availabilty.csv", "availability")]
    [InlineData("availability", "availability")]
    [InlineData("WindProfiles2020.tsv", "availability")]
    [InlineData("availability.h5", "availability")]
    [InlineData("availability.zip", "availability")]
    [InlineData("storages.csv", "storage")]
    [InlineData("batteries.ods", "storage")]
    [InlineData("time-limited.csv", "time_limited")]
    [InlineData("maintenance.xlsx", "maintenance")]
    [InlineData("Emission Caps.csv", "emission_caps")]
    [InlineData("dc_lines.csv", "links")]
    [InlineData("demand_old.csv", "load")]
    public void A_file_that_is_not_read_is_named_with_its_probable_table(string file, string table)
    {
        folder.With(file, Availability);

        string warning = Assert.Single(Unread(ReadEverywhere()));

        Assert.StartsWith($"{file}: it looks like the {table} table, but is not read", warning);
    }

    [Fact]
    public void Other_data_files_are_named_together()
    {
        folder.With("Book1.xlsx", "").With("grid.raw", "").With("export.csv", "");

        Assert.StartsWith(
            "These files are not read: Book1.xlsx, export.csv, grid.raw.",
            Assert.Single(Unread(ReadEverywhere()))
        );
    }

    [Fact]
    public void A_table_beside_one_in_a_subfolder_is_named()
    {
        Directory.CreateDirectory(folder.PathOf("data"));
        File.Move(folder.PathOf("load.csv"), folder.PathOf("data/load.csv"));
        folder.With("data/availability.csv", Availability).With("data/load-2040.csv", StudyFolder.Load);
        folder.With("study.json", """{"formatVersion": 1, "tables": {"load": "data/load.csv"}}""");

        Assert.StartsWith("data/availability.csv: it looks like", Assert.Single(Unread(ReadEverywhere())));
    }

    [Fact]
    public void Clutter_and_results_draw_no_warning_and_leave_the_id_as_it_was()
    {
        string id = Bundle().StudyId();
        string[] clutter = ["~$load.xlsx", ".~lock.load.csv#", "._load.csv", "load.csv~", "Thumbs.db", "desktop.ini"];
        foreach (string name in clutter.Concat(["README.txt", "load.py", "load.png", "study.schema.json"]))
            folder.With(name, "");
        ResultFiles.Write(MadeUpResults.WithEverything("X"), folder.Folder);

        Assert.Empty(Unread(ReadEverywhere()));
        Assert.Equal(id, Bundle().StudyId());
    }

    [Fact]
    public void A_misnamed_table_is_named_beside_the_problem_that_it_causes()
    {
        File.Move(folder.PathOf("generators.csv"), folder.PathOf("units.csv"));

        Assert.Collection(
            folder.Problems(),
            problem => Assert.Equal("generators.csv: there is no such file.", problem),
            hint => Assert.StartsWith("units.csv: it looks like the generators table, but is not read.", hint)
        );
    }

    [Fact]
    public void One_network_file_and_some_tables_are_a_study()
    {
        LeaveOnlyLoad();
        folder.With("Grid.M", StudyFolder.Case).With("outages.csv", Outages).With("maintenance.xlsx", "");
        folder.With("package.json", "{}");

        Study study = ReadEverywhere();

        Assert.Equal((3, 3), (study.System.Buses.Length, study.System.WeatherYears[0].Hours));
        Assert.Equal(0.1, study.System.Generators[0].Outage!.Unavailability);
        Assert.Contains("These files are not read: package.json.", string.Concat(study.Warnings));
    }

    [Fact]
    public void Two_network_files_are_not()
    {
        LeaveOnlyLoad();
        folder.With("a.m", StudyFolder.Case).With("b.raw", "");

        Assert.Contains("several network files or workbooks: a.m, b.raw.", Assert.Single(folder.Problems()));
    }

    [Fact]
    public void Beside_a_network_file_that_is_named_alone_only_tables_are_named()
    {
        LeaveOnlyLoad();
        folder.With("a.m", StudyFolder.Case).With("b.m", "").With("notes.csv", "");

        Study study = StudyFile.Read(folder.PathOf("a.m"), [], needsOutages: false).Study;

        Assert.StartsWith(
            "load.csv: it looks like the load table, but is not read, since a.m is named alone.",
            Assert.Single(Unread(study))
        );
    }

    [Fact]
    public void A_lone_study_file_may_have_any_name()
    {
        File.Move(folder.PathOf("load.csv"), folder.PathOf("town.csv"));
        folder.With("winter.json", """{"formatVersion": 1, "name": "Winter", "tables": {"load": "town.csv"}}""");

        Assert.Equal("Winter", ReadEverywhere().Name);
    }

    [Theory]
    [InlineData("s/", "README.txt")]
    [InlineData("s/s/", "README.txt", "s/LICENSE", "docs/map.pdf", "results/result.json")]
    public void A_zipped_study_is_found_under_the_folders_that_wrap_it(string prefix, params string[] others) =>
        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(StudyFile.Load(folder.Zip(prefix, others))));

    [Fact]
    public void A_table_above_the_folder_in_a_zip_is_not_passed_over() =>
        Assert.EndsWith(
            "It holds availability.csv.",
            Assert.Single(StudyFolder.ProblemsOf(folder.Zip("s/", "availability.csv")))
        );

    private static IEnumerable<string> Unread(Study study) =>
        study.Warnings.Where(warning => warning.Contains("not read"));

    private void LeaveOnlyLoad()
    {
        foreach (string table in new[] { "buses.csv", "generators.csv", "branches.csv" })
            File.Delete(folder.PathOf(table));
    }

    private CaseBundle Bundle() =>
        CaseBundle.Capture(new StudyLocation(new FolderSource(folder.Folder), "case", File: null), []);

    private Study ReadEverywhere()
    {
        string zip = folder.PathOf("../case.zip");
        ZipFile.CreateFromDirectory(folder.Folder, zip, CompressionLevel.NoCompression, includeBaseDirectory: true);
        StudyInput copied = CaseBundle.FromBytes(Bundle().ToBytes()).Read();

        Study study = folder.Read();
        Assert.All([StudyFile.Load(zip), copied.Study], other =>
        {
            Assert.Equal(StudyFolder.Data(study), StudyFolder.Data(other));
            Assert.Equal(study.Warnings.ToArray(), other.Warnings.ToArray());
        });
        return study;
    }
}
