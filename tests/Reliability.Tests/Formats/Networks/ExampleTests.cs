using Reliability.Studies.Running;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Networks;

/// <summary>Networks of two buses as other programs write them, whose sheds are worked out by hand.</summary>
public sealed class ExampleTests
{
    [Theory]
    // These have 100 MW of load behind 70 MW.
    [InlineData("m-arithmetic", 30), InlineData("m-bus-type-zero", 30), InlineData("m-dead-if", 30)]
    [InlineData("m-savecase-sparse", 30), InlineData("raw-v23", 30), InlineData("raw-v36", 30)]
    [InlineData("rts-layout-optional", 30)]
    // 5000 kVA at a power factor of 0.8, behind 3 MW.
    [InlineData("m-unit-conversion", 1)]
    // The line binds at 40 MW, or 0.04 rad, and the shifter then carries 1000 x (0.04 + pi / 180) MW.
    [InlineData("raw-windv-zero", 2.546707)]
    public void The_intact_network_sheds_what_it_should(string example, double shedMw)
    {
        StateShed shed = Assert.Single(StateStudy.Solve(Read(example), [new OutageState(1, [], [])], false));

        Assert.Equal(shedMw, shed.Mw, precision: 6);
    }

    [Theory]
    [InlineData("m-savecase-sparse", "code that cannot change the network is not run: line 17.")]
    [InlineData("raw-windv-zero", "a 0 for WINDV1 has no meaning")]
    [InlineData("raw-pt-zero", "their maximum is probably not filled in: G1-1 (100 MW).")]
    public void What_is_assumed_draws_a_warning(string example, string warning) =>
        Assert.Contains(warning, string.Concat(Read(example).Warnings));

    [Theory]
    [InlineData("m-wrong-line", "case.m, line 8: \"//\" is not MATLAB")]
    [InlineData(
        "raw-one-title",
        "case.raw, line 3: this looks like the record of bus 1, but it is taken as the second"
    )]
    public void A_fault_is_named_at_its_own_line(string example, string problem) =>
        Assert.StartsWith(problem, Assert.Single(StudyFolder.ProblemsOf(PathOf(example))));

    private static string PathOf(string example) =>
        Path.Combine(Repository.Tests, "Formats", "Networks", "Examples", example);

    private static Study Read(string example) => StudyFile.Read(PathOf(example), [], needsOutages: false).Study;
}
