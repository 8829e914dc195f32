using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Sweeps;

public sealed class SweepTests
{
    [Theory]
    [InlineData(Method.Plain), InlineData(Method.CrossEntropy)]
    public async Task A_sweeps_differences_have_honest_and_smaller_errors(Method method)
    {
        StudySettings settings = new()
        {
            Network = NetworkModel.CopperPlate,
            Method = method,
            Cov = 0.03,
        };
        StudySettings moreLoad = settings with { LoadScale = 1.01 };
        StudySettings fewerUnits = settings with { Without = "G1" };
        StudySettings[] scenarios = [settings, moreLoad, fewerUnits, settings];
        StudySettings[] exactScenarios = [.. scenarios.Select(one => one with { Method = Method.Exact })];

        IReadOnlyList<SweepRow> rows = (await Systems.Sweep("rts79", scenarios).RunAsync()).Sweep!;
        IReadOnlyList<SweepRow> exact = (await Systems.Sweep("rts79", exactScenarios).RunAsync()).Sweep!;

        Assert.All([1, 2], i =>
            Systems.AssertNear(exact[i].FromFirst!.EensMwhPerYear.Value, rows[i].FromFirst!.EensMwhPerYear)
        );
        Assert.InRange(
            rows[1].FromFirst!.EensMwhPerYear.StandardError,
            1e-9,
            rows[0].Indices.EensMwhPerYear.StandardError
        );
        Assert.Equal(new Estimate(0, 0), rows[3].FromFirst!.EensMwhPerYear);
    }
}
