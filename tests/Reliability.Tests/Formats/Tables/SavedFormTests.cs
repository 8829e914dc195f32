using System.Globalization;
using System.Text;
using CsCheck;
using Reliability.Formats.Text;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Tables;

/// <summary>Tables as people and spreadsheets save them.</summary>
public sealed class SavedFormTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("bus,peak_load_mw\r\nA,0\r\nB,80.5")]
    [InlineData("bus,peak_load_mw\rA,0\rB,80.5\r")]
    [InlineData("bus;peak_load_mw\nA;0\nB;80,5\n")]
    [InlineData("sep=;\nbus;peak_load_mw\nA;0\nB;80.5\n")]
    [InlineData("bus\tpeak_load_mw\nA\t0\nB\t8.05E+01\n")]
    [InlineData(" Bus , Peak Load (MW) \n A , 0 \n B , 80.5 \n")]
    [InlineData("Buses, as of 2024\n\nbus,peak_load_mw\n\nA,0\n,\nB,80.5\n,,\n")]
    [InlineData("\"peak_load_mw\",\"bus\"\n\"0\",\"A\"\n\"80,5\", \"B\"\n")]
    [InlineData("```csv\nbus,peak_load_mw\nA,0\nB,80.5\n```\n")]
    [InlineData("# bus, peak_load_mw\nbus,peak_load_mw\n# North\nA,0\n#C,5\n// D,1\nB,80.5\n")]
    [InlineData(",bus,note,peak_load_mw,\n0,A,\"a, \"\"b\"\"\nc\",0,\n1,B,,80.5,\n")]
    public void Layout_changes_nothing(string buses) =>
        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(folder.With("buses.csv", buses).Read()));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Encoding_changes_nothing(string name, bool hasMark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] Encode(string text) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];

        Study study = folder
            .With("buses.csv", Encode(StudyFolder.Buses + "Zürich–Œ,1\n"))
            .With("study.json", Encode("{\"formatVersion\": 1, \"name\": \"Été\"}"))
            .Read();

        Assert.Equal(("Été", "Zürich–Œ"), (study.Name, study.System.Buses[2].Id));
        Assert.Equal(
            name == "windows-1252",
            study.Warnings.Any(w => w.StartsWith("buses.csv, line 4: the file is not UTF-8", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("1,234.5", null, 1234.5)]
    [InlineData("1.234,5", null, 1234.5)]
    [InlineData("1 234,5", null, 1234.5)]
    [InlineData("1'234", null, 1234.0)]
    [InlineData("1.234.567", null, 1234567.0)]
    [InlineData("0,125", '.', 0.125)]
    [InlineData("\u22122.5", null, -2.5)]
    [InlineData("1.234", '.', 1.234)]
    [InlineData("1,234", ',', 1.234)]
    [InlineData("1.234", ',', null)]
    [InlineData("1,234", '.', null)]
    [InlineData("1.234", null, null)]
    [InlineData("1,2,3", '.', null)]
    [InlineData("1.234.5", '.', null)]
    [InlineData("12 5", '.', null)]
    [InlineData("5%", '.', null)]
    public void A_number_is_read_only_where_it_has_one_meaning(string text, char? decimalMark, double? expected) =>
        Assert.Equal(expected, NumberText.Parse(text, decimalMark, out _));

    [Fact]
    public void A_column_in_any_regional_form_is_read_right_or_refused()
    {
        Gen<(string Point, string Group)> forms = Gen.OneOf(
            (".", ""),
            (",", ""),
            (".", ","),
            (",", "."),
            (",", " "),
            (".", "'")
        );
        Gen<decimal> numbers = Gen.Select(
            Gen.Int[-9_999_999, 9_999_999],
            Gen.OneOf(1m, 10m, 1000m, 10000m),
            (digits, unit) => digits / unit
        );
        Seeded.Check(Gen.Select(forms, numbers.Array[1, 4]), 2000, sample =>
        {
            NumberFormatInfo format = new()
            {
                NumberDecimalSeparator = sample.Item1.Point,
                NumberGroupSeparator = sample.Item1.Group,
            };
            string[] texts = [.. sample.Item2.Select(number => number.ToString("#,0.####", format))];
            MarkSurvey survey = new(usualDecimal: null);
            Array.ForEach(texts, text => survey.Add(text, column: 0));
            foreach ((string text, decimal number) in texts.Zip(sample.Item2))
            {
                if (NumberText.Parse(text, survey.MarksOf(column: 0), out string cause) is double value)
                    Assert.Equal(
                        double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
                        value
                    );
                else
                    Assert.Contains("thousands separator", cause);
            }
        });
    }

    [Fact]
    public void The_quick_parser_gives_what_the_general_one_does() =>
        Seeded.Check(Gen.String[Gen.Char["01234567890123456789.-e"], 1, 19], 20_000, text =>
        {
            bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double general);
            double expected = isNumber && double.IsFinite(general) ? general + 0.0 : double.NaN;
            Assert.Equal(expected.ToString("R", null), PlainNumber.Parse(text, '.').ToString("R", null));
        });

    [Theory]
    [InlineData("bus,peak_load_mw\nA,0\nB,\"1,500\"", 1500.0)]
    [InlineData("bus;peak_load_mw\nA;0,5\nB;1.500", 1500.0)]
    [InlineData("bus\tpeak_load_mw\nA\t1,000,000\nB\t1,500", 1500.0)]
    [InlineData("bus,peak_load_mw\nA,\"0,5\"\nB,\"1,500\"", 1.5)]
    [InlineData("bus,peak_load_mw\nA,2000\nB,\"1,500\"", null)]
    [InlineData("bus\tpeak_load_mw\nA\t0\nB\t1,500", null)]
    public void A_thousands_separator_counts_only_where_the_table_makes_it_certain(string buses, double? expected)
    {
        folder.With("buses.csv", buses);

        if (expected is null)
            Assert.Contains("thousands separator", Assert.Single(folder.Problems()));
        else
            Assert.Equal(expected, folder.Read().System.Buses[1].PeakLoadMw);
    }

    [Theory]
    [InlineData("buses.csv")]
    [InlineData("generators.csv")]
    [InlineData("branches.csv")]
    [InlineData("load.csv")]
    [InlineData("study.json")]
    [InlineData("../case.zip")]
    public void A_damaged_file_gives_a_study_or_problems_that_name_a_file(string file)
    {
        folder.With(
            "study.json",
            """{"formatVersion": 1, "settings": {"seed": 7}, "tables": {"load": [{"hour": 1, "load_pu": 0.5}]}}"""
        );
        if (file == "load.csv")
            File.Delete(folder.PathOf("study.json"));
        string path = file.EndsWith(".zip", StringComparison.Ordinal) ? folder.Zip() : folder.Folder;
        byte[] sound = File.ReadAllBytes(folder.PathOf(file));
        Gen<byte> bytes = Gen.OneOf(Gen.Byte, Gen.OneOf("\",;\n-.0e{}[]:\\"u8.ToArray()));

        Seeded.Check(Gen.Select(Gen.Int[0, sound.Length - 1], bytes).Array[1, 3], 200, edits =>
        {
            byte[] damaged = [.. sound];
            foreach ((int at, byte value) in edits)
                damaged[at] = value;
            folder.With(file, damaged);

            if (Record.Exception(() => StudyFile.Load(path)) is { } failure)
                Assert.All(Assert.IsType<InvalidStudyException>(failure).Problems, problem =>
                    Assert.NotNull(problem.File)
                );
        });
    }
}
