using System.Globalization;
using Reliability.Formats.SystemTables;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Tests.Library;

/// <summary>Builders for the tests to change.</summary>
internal static class Builders
{
    /// <summary>The system of <see cref="Support.StudyFolder"/>, but for its load series.</summary>
    public static StudyBuilder WithoutLoad()
    {
        StudyBuilder builder = new("case");
        builder.AddBus("A", 0);
        builder.AddBus("B", 80.5);
        builder.AddGenerator("G1", "A", 100).WithMeanTimes(900, 100);
        builder.AddGenerator("G2", "B", 50).WithMeanTimes(1960, 40);
        builder.AddBranch("L1", "A", "B", 0.1, 60).WithFailureRate(2, 10);
        return builder;
    }

    /// <summary>The system of <see cref="Support.StudyFolder"/>.</summary>
    public static StudyBuilder Small()
    {
        StudyBuilder builder = WithoutLoad();
        builder.AddLoad("load_pu", [0.5, 1, 0.75]);
        return builder;
    }

    /// <summary>Adds the rows of a CSV file that has no quotes, with every cell as text.</summary>
    public static void AddCsv(this StudyBuilder builder, string table, string path)
    {
        // A file may use another heading for a column, and a builder may not.
        TableSchema schema = SystemReader.Schemas.Single(known => known.Name == table);
        HeadingIndex headings = new(schema, TableMapping.None);
        foreach (Dictionary<string, string> cells in CsvRows(path))
        {
            RowBuilder row = builder.AddRow(table);
            foreach ((string heading, string text) in cells)
                row.Set(headings.Matches(Heading.Parse(heading)).First().Column.Name, text);
        }
    }

    public static IEnumerable<Dictionary<string, string>> CsvRows(string path)
    {
        string[] lines = File.ReadAllLines(path);
        string[] header = lines[0].Split(',');
        return lines.Skip(1).Select(line => header.Zip(line.Split(',')).ToDictionary());
    }

    public static double Number(this Dictionary<string, string> cells, string column) =>
        double.Parse(cells[column], CultureInfo.InvariantCulture);

    public static IReadOnlyList<InputProblem> Problems(this StudyBuilder builder) =>
        Assert.Throws<InvalidStudyException>(builder.Build).Problems;

    public static string[] Messages(this StudyBuilder builder) =>
        [.. builder.Problems().Select(problem => problem.ToString())];
}
