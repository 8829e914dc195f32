using System.Text.Json;
using Reliability.Reports.Adequacy;
using Reliability.Reports.Adequacy.Content;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Results;

public sealed class AcOutputTests
{
    private static readonly StudyResult Result = MadeUpResults.WithNames("study", "6") with
    {
        Settings = new() { Network = NetworkModel.Ac },
        HoursPerYear = 1000,
        Ac = new()
        {
            Unsolvable = new(7, new(2, 0.1), new(4.2, 0.1), [new("<6>", new(2, 0.1), new(4.2, 0.1))], new(0, 0)),
            Limits =
            [
                new("3", AcLimit.MinVoltage, new(5.25, 0.1), new(2.1, 0.1), new(2, 0.1)),
                new("15", AcLimit.MaxReactive, new(1, 0.1), new(1, 0.1), new(-0.004, 0.0001)),
            ],
            Support = [new("noisy", Absorbs: false, new(-0.05, 0.04)), new("10", Absorbs: true, new(-0.02, 0.001))],
        },
    };

    [Fact]
    public void The_report_ranks_what_stands_beyond_its_error()
    {
        string html = AdequacyReport.Render(Result);

        Assert.Equal(
            ["v-min at bus 3", "50 %", "20 %", "20.0 ± 1.0"],
            Assert.Single(AcTables.VoltageLimits(Result.Ac!, Result).Rows)
        );
        Assert.All(
            [
                "v-min at bus 3",
                "q-max at bus 15",
                "a reactor at bus 10 saves most",
                "bus &lt;6&gt; disconnected",
                "Those states hold 40 % of the unserved energy",
            ],
            text => Assert.Contains(text, html, StringComparison.Ordinal)
        );
        Assert.DoesNotContain("noisy", html, StringComparison.Ordinal);
        Assert.DoesNotContain(
            "Voltage and reactive power",
            AdequacyReport.Render(Result with { Ac = null }),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_files_hold_every_row_and_the_result_reads_back()
    {
        using StudyFolder folder = new();

        ResultFiles.Write(Result, folder.Folder);

        Assert.Equal("3,v-min,5.25,0.1,2.1,0.1,2,0.1", File.ReadAllLines(folder.PathOf("ac-limits.csv"))[1]);
        Assert.Equal(
            ["noisy,false,-0.05,0.04", "10,true,-0.02,0.001"],
            File.ReadAllLines(folder.PathOf("reactive-support.csv"))[1..]
        );
        Assert.Equal("<6>,2,0.1,4.2,0.1", File.ReadAllLines(folder.PathOf("disconnected-buses.csv"))[1]);
        Assert.Equal(
            JsonSerializer.Serialize(Result.Ac),
            JsonSerializer.Serialize(ResultFiles.FromJson(File.ReadAllText(folder.PathOf("result.json"))).Ac)
        );
    }
}
