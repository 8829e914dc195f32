using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Adequacy;

public sealed class GmlcIndexTests
{
    // From a separate program that convolves the published files hour by hour, without the battery.
    [Theory]
    [InlineData(Method.Exact), LongCheckData(Method.CrossEntropy)]
    public async Task The_copper_plate_agrees_with_an_independent_convolution(Method method)
    {
        Study study = StudyFile.Load(Repository.Shared("formats/rts-gmlc"));
        study = study with
        {
            System = study.System with { Stores = [] },
            Settings = new()
            {
                Method = method,
                Network = NetworkModel.CopperPlate,
                Cov = 0.05,
            },
        };

        AdequacyIndices found = (await study.RunAsync()).Indices;

        Systems.AssertNear(0.0017039509122287, found.LoleHoursPerYear);
        Systems.AssertNear(0.20999356126114, found.EensMwhPerYear);
    }

    // Bus 307 hangs on one line, and is at risk with a unit of its own out, or at its own peak, which is not the
    // system's. The reference is 95,000 plain years.
    [Fact, LongCheck]
    public async Task Windows_find_the_risk_of_a_bus_that_peaks_at_another_hour()
    {
        Study study = StudyFile.Load(Repository.Shared("formats/rts-gmlc"));

        StudyResult result = await study.RunAsync(new() { Method = Method.CrossEntropy, Years = 100 });

        Estimate found = result.Buses.Single(bus => bus.Bus == "307").Indices.LoleHoursPerYear;
        Assert.Equal(0.156, found.Value, 4 * double.Hypot(0.004, found.StandardError));
    }
}
