using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Methods;

public sealed class ReferenceIndexTests
{
    /// <summary>These take in both networks and a rare loss. The other cases are long checks.</summary>
    private static readonly string[] QuickCases = ["rts79-copper", "rts79-1710-copper", "rts79", "rts79-1710", "rbts"];

    public static IEnumerable<ITheoryDataRow> Rows =>
        from reference in ReferenceCase.All
        from method in reference.SuitableMethods
        select LongCheckAttribute.Row(isLong: !QuickCases.Contains(reference.Name), reference.Name, method);

    [Theory, MemberData(nameof(Rows))]
    public async Task Each_method_lands_within_four_standard_errors_of_the_reference(string name, Method method)
    {
        ReferenceCase row = ReferenceCase.Named(name);
        double cov = method == Method.Plain ? 0.04 : 0.02;

        StudyResult result = await Systems
            .Named(row.System, row.Settings with { Method = method, Cov = cov })
            .RunAsync();

        Assert.True(result.Converged);
        Assert.All(row.Deviations(result.Indices), deviation => Assert.InRange(deviation, -4, 4));
        Assert.All(
            [result.Indices.LoleHoursPerYear, result.Indices.EensMwhPerYear, result.Indices.LolfPerYear],
            index => Assert.InRange(index.Cov, 0, cov)
        );
        Assert.Equal(
            1,
            result.Buses.Sum(bus => bus.Indices.EensMwhPerYear.Value) / result.Indices.EensMwhPerYear.Value,
            1e-7
        );
    }

    [Fact, LongCheck]
    public async Task Cross_entropy_needs_at_least_25_times_fewer_years_than_plain()
    {
        StudyResult plain = await Systems.Named("rts79", new() { Method = Method.Plain, Years = 20_000 }).RunAsync();
        StudyResult tilted = await Systems
            .Named("rts79", new() { Method = Method.CrossEntropy, Years = 500 })
            .RunAsync();

        Assert.InRange(YearsForUnitCov(plain) / YearsForUnitCov(tilted), 25, 200);
        Assert.InRange(tilted.Diagnostics!.MeanWeight, 0.95, 1.05);

        static double YearsForUnitCov(StudyResult result) =>
            result.Years * Math.Pow(result.Indices.LoleHoursPerYear.Cov, 2);
    }

    [Theory]
    [InlineData("rts79-copper", Method.Exact)]
    [InlineData("rts79", Method.ControlVariate)]
    [InlineData("rts79-1710", Method.CrossEntropy)]
    public async Task Auto_says_what_it_chose(string name, Method expected)
    {
        StudyResult result = await Systems
            .Named("rts79", ReferenceCase.Named(name).Settings with { Cov = 0.05 })
            .RunAsync();

        Assert.Equal(expected, result.Method);
        Assert.False(string.IsNullOrEmpty(result.MethodReason));
    }
}
