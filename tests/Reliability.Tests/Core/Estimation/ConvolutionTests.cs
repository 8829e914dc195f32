using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Estimation;

public sealed class ConvolutionTests
{
    private static readonly OutageModel Often = new(60, 6);

    [Fact]
    public void Convolution_matches_enumeration_with_priorities_series_derates_and_maintenance() =>
        RandomSystems.ForSeeds(120, random =>
        {
            PowerSystem system = RandomSystems.Create(random, RandomSystems.Shape.Radial);
            Generator Rounded(Generator unit) => unit with { CapacityMw = Math.Round(unit.CapacityMw, 1) };
            system = system with
            {
                Branches = [],
                Links = [],
                Generators = [.. system.Generators.Take(5).Select(Rounded)],
            };
            Grid grid = new(system);

            StudyResult result = system
                .RunAsync(new() { Method = Method.Exact, Network = NetworkModel.CopperPlate })
                .Result;

            Enumeration.AssertAgrees(grid, Enumeration.Losses(grid, new CopperPlateEvaluator(grid)), result);
        });

    [Fact]
    public async Task Sizes_with_no_common_step_are_rounded_with_a_warning_and_an_error_that_covers_it()
    {
        PowerSystem system = Systems.Of(
            [new("A", 5)],
            [new("G", "A", Math.PI) { Outage = Often }, new("H", "A", Math.E) { Outage = Often }],
            [],
            1,
            0.5
        );
        Grid grid = new(system);

        StudyResult result = await system.RunAsync(new() { Method = Method.Exact, Network = NetworkModel.CopperPlate });

        Estimate eens = result.Indices.EensMwhPerYear;
        Assert.Equal(
            Enumeration.Losses(grid, new CopperPlateEvaluator(grid))[^1].EnergyMwh,
            eens.Value,
            eens.StandardError
        );
        Assert.InRange(eens.Cov, 1e-12, 1e-5);
        Assert.Contains("rounded", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }
}
