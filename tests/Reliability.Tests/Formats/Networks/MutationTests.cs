using System.Text.RegularExpressions;
using Reliability.Core.Model;
using Reliability.Tests.Formats.Networks.Matpower;
using Reliability.Tests.Formats.Networks.Psse;
using Reliability.Tests.Formats.Networks.RtsGmlc;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Networks;

/// <summary>
/// Damaged and large files. <see cref="Reading"/> checks that any system that comes of them is sound.
/// </summary>
public sealed partial class MutationTests
{
    private static readonly string[] Scraps =
    [
        "",
        "0",
        "-1",
        "1",
        "2",
        "3",
        "4",
        "0.5",
        "1e-320",
        "1e308",
        "1e999",
        "99999999999",
        "Inf",
        "-Inf",
        "NaN",
        "x",
        "Q",
        "é",
        " ",
        "\n",
        "\n0\n",
        ",",
        ";",
        "'",
        "\"",
        "/",
        "%",
        "\n%{\n",
        "...",
        "[",
        "]",
        "{",
        "}",
        "(",
        "=",
        "@!",
    ];

    [Fact]
    public void A_damaged_MATPOWER_case_is_sound_or_refused() =>
        Check("case.m", new() { ["case.m"] = MatpowerTests.Case }, 2000);

    [Theory, LongCheck]
    [InlineData(30), InlineData(33), InlineData(35)]
    public void A_damaged_PSSE_case_is_sound_or_refused(int revision)
    {
        RawCase grid = PsseTests.Grid(revision) with
        {
            Switches = "1,2,'@1',0.0002,70",
            Transformers =
                "1,2,3,'A',3,3,1,0,0,2,'T',1\n"
                + "3e6,0.1,50,3.6e6,0.15,40,3e5,0.05,10\n"
                + "1.15,210,0,60\n"
                + "1,120\n"
                + "1\n"
                + "2,3,0,'1',2,2\n"
                + "0,0.1,50\n"
                + "115,0,0,30\n"
                + "13.8",
            MultiTerminal = "'Ring',1,1,1,1\n1,2\n1,1\n1,2,'1'",
            Facts = "'UPFC',1,2,1",
        };
        Check("case.raw", new() { ["case.raw"] = grid.ToString() }, 1000);
    }

    [Fact, LongCheck]
    public void A_damaged_RTS_GMLC_folder_is_sound_or_refused() => Check("", RtsGmlcTests.Small(), 1000);

    [Fact]
    public void Cases_of_ten_thousand_buses_are_read_whole()
    {
        string buses = Rows(1, i => $"{i} 1 5 0 0 0 1 1 0 230 1 1.1 0.9");
        string branches = Rows(2, i => $"{i - 1} {i} 0 0.1 0 0 0 0 0 0 1");
        string matpower = $"mpc.baseMVA = 100; mpc.gen = [];\nmpc.bus = [{buses}];\nmpc.branch = [{branches}];";
        RawCase raw = new()
        {
            Buses = Rows(1, i => $"{i},'BUS {i}',230"),
            Loads = Rows(1, i => $"{i},'1',1,1,1,5"),
            Lines = Rows(2, i => $"{i - 1},{i},'1',0,0.1"),
        };

        Assert.All([Reading.Of("case.m", matpower).System, raw.Read().System], system =>
            Assert.Equal((50_000, 9999), (system.Buses.Sum(bus => bus.PeakLoadMw), system.Branches.Length))
        );

        static string Rows(int first, Func<int, string> row) =>
            string.Join('\n', Enumerable.Range(first, 10_001 - first).Select(row));
    }

    [Fact, LongCheck]
    public void Reading_stops_at_the_first_bus_past_the_limit()
    {
        RawCase raw = new() { Buses = string.Join('\n', Enumerable.Range(1, 100_002)) };

        Assert.Equal("case.raw, line 100004: there are more than the limit of 100,000 buses.", raw.Read().Problem);
    }

    [Fact]
    public void Empty_fields_at_the_end_of_a_record_are_passed_over_however_many()
    {
        RawCase plain = new();
        RawCase padded = new() { Buses = plain.Buses + new string(',', 20_000) };

        Assert.Equal<Bus>(plain.Read().System.Buses, padded.Read().System.Buses);
    }

    [Fact]
    public void A_case_may_have_any_number_of_other_fields()
    {
        string others = string.Concat(Enumerable.Range(0, 1_500).Select(number => $"\nmpc.note{number} = 1;"));

        Assert.Equal(3, Reading.Of("case.m", StudyFolder.Case + others).System.Buses.Length);
    }

    private static void Check(string name, Dictionary<string, string> sound, int count)
    {
        Random random = new(2024);
        int refused = 0;
        for (int i = 0; i < count; i++)
        {
            Dictionary<string, string> files = new(sound);
            for (int edits = random.Next(1, 3); edits > 0; edits--)
            {
                string file = files.Keys.ElementAt(random.Next(files.Count));
                files[file] = Mutate(files[file], random);
            }

            IReadOnlyList<InputProblem> problems = Reading.Of(name, files).Problems;
            Assert.All(problems, problem =>
                Assert.True(problem.File is not null && problem.Line is null or > 0, problem.ToString())
            );
            refused += Math.Min(1, problems.Count);
        }
        Assert.InRange(refused, count / 20, count - count / 20);
    }

    private static string Mutate(string text, Random random)
    {
        MatchCollection words = Word().Matches(text);
        if (words.Count == 0)
            return text;

        Match word = words[random.Next(words.Count)];
        string scrap = Scraps[random.Next(Scraps.Length)];
        int at = random.Next(text.Length);
        List<string> lines = [.. text.Split('\n')];
        int line = random.Next(lines.Count);
        return random.Next(10) switch
        {
            0 => text[..at],
            1 => text.Remove(at, 1),
            2 => text.Insert(at, scrap),
            3 => string.Join('\n', lines.Where((_, i) => i != line)),
            4 => string.Join('\n', [.. lines[..line], lines[random.Next(lines.Count)], .. lines[line..]]),
            _ => text.Remove(word.Index, word.Length).Insert(word.Index, scrap),
        };
    }

    [GeneratedRegex(@"[-\w.]+")]
    private static partial Regex Word();
}
