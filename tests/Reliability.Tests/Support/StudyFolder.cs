using System.IO.Compression;
using Reliability.Core.Model;

namespace Reliability.Tests.Support;

/// <summary>A temporary folder with the four tables of a small sound system, for a test to change.</summary>
internal sealed class StudyFolder : IDisposable
{
    public const string Buses = "bus,peak_load_mw\nA,0\nB,80.5\n";
    public const string Generators = "id,bus,capacity_mw,mttf_h,mttr_h\nG1,A,100,900,100\nG2,B,50,1960,40\n";
    public const string BranchHeader = "id,from,to,x_pu,rating_mva,failures_per_year,repair_h";
    public const string Branches = BranchHeader + "\nL1,A,B,0.1,60,2,10\n";
    public const string Load = "hour,load_pu\n1,0.5\n2,1\n3,0.75\n";

    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("reliability-");

    public StudyFolder()
    {
        Folder = root.CreateSubdirectory("case").FullName;
        With("buses.csv", Buses)
            .With("generators.csv", Generators)
            .With("branches.csv", Branches)
            .With("load.csv", Load);
    }

    public string Folder { get; }

    /// <summary>
    /// A MATPOWER case: two 138 kV buses and one of 230 kV, units G1 and G3, a line and a transformer. G2 is out of
    /// service.
    /// </summary>
    public static string Case =>
        """
            function mpc = grid
            mpc.version = '2';
            mpc.baseMVA = 100;
            mpc.bus = [
              1 3 0  0 0 0 1 1 0 138 1 1.1 0.9;
              2 1 60 0 0 0 1 1 0 138 1 1.1 0.9;
              3 1 20 0 0 0 2 1 0 230 1 1.1 0.9;
            ];
            mpc.gen = [
              1 0 0 0 0 1 100 1 90  0;
              1 0 0 0 0 1 100 0 50  0;
              3 0 0 0 0 1 100 1 380 0;
            ];
            mpc.branch = [
              1 2 0 0.1 0 100 0 0 0    0 1 -360 360;
              2 3 0 0.1 0 100 0 0 1.02 0 1 -360 360;
            ];
            """;

    /// <summary>What must be equal for two studies to have the same system.</summary>
    public static object[] Data(Study study) =>
        [
            study.System.BaseMva,
            .. study.System.Buses,
            .. study.System.Generators,
            .. study.System.Branches,
            .. study.System.WeatherYears[0].Series[Bus.DefaultSeries],
        ];

    /// <summary>
    /// A folder with no CSV file, but <see cref="Case"/> as grid.m and a study file that adds tables to it.
    /// </summary>
    public static StudyFolder OfCase(string tables = "", string settings = "")
    {
        StudyFolder folder = new();
        Array.ForEach(Directory.GetFiles(folder.Folder), File.Delete);
        string study = $$"""
            {"formatVersion": 1, "source": "grid.m", "settings": { {{settings}} }, "tables": { {{tables}} } }
            """;
        return folder.With("grid.m", Case).With("study.json", study);
    }

    public static object[] CleanData()
    {
        using StudyFolder clean = new();
        return Data(clean.Read());
    }

    public static string[] ProblemsOf(string path) =>
        [
            .. Assert
                .Throws<InvalidStudyException>(() => StudyFile.Load(path))
                .Problems.Select(problem => problem.ToString()),
        ];

    public string PathOf(string name) => Path.GetFullPath(name, Folder);

    public StudyFolder With(string name, string text) => With(name, System.Text.Encoding.UTF8.GetBytes(text));

    public StudyFolder With(string name, byte[] bytes)
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return this;
    }

    /// <summary>Saves as the study file what the first problem, which is to propose a mapping, ends with.</summary>
    public StudyFolder WithProposedMapping()
    {
        string problem = Problems()[0];
        Assert.Contains("{\"formatVersion\"", problem);
        return With("study.json", problem[problem.IndexOf("{\"formatVersion\"", StringComparison.Ordinal)..]);
    }

    public Study Read() => StudyFile.Load(Folder);

    public string[] Problems() => ProblemsOf(Folder);

    /// <summary>Zips the files, uncompressed and with a prefix on their names, beside the folder.</summary>
    public string Zip(string prefix = "", params string[] emptyEntries)
    {
        string path = PathOf("../case.zip");
        using ZipArchive archive = new(File.Create(path), ZipArchiveMode.Create);
        foreach (string file in Directory.GetFiles(Folder))
            archive.CreateEntryFromFile(file, prefix + Path.GetFileName(file), CompressionLevel.NoCompression);
        foreach (string name in emptyEntries)
            archive.CreateEntry(name);
        return path;
    }

    public void Dispose() => root.Delete(recursive: true);
}
