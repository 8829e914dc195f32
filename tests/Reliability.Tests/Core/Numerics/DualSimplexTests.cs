using Reliability.Core.Numerics;

namespace Reliability.Tests.Core.Numerics;

public sealed class DualSimplexTests
{
    [Fact]
    public void A_cost_that_is_noise_does_not_grow_through_a_small_pivot()
    {
        // Minimise -5e-10 x, with 2e-6 x + y at least 1.002. That takes all of y, and then 1000 of x.
        DualSimplex simplex = new(Lanes.PackSize, 1);
        simplex.Upper[0] = 2000;
        simplex.Upper[1] = 1;
        Lanes costs = new(Lanes.PackSize);
        costs[0] = -5e-10;
        Lanes row = simplex.NewRow();
        row[0] = 2e-6;
        row[1] = 1;
        simplex.AddRow(0, 1.002, 2);
        simplex.Minimise(costs);

        Assert.Equal(SimplexOutcome.Optimal, simplex.Solve());
        Assert.Equal(1000, simplex.Values[0], 1e-3);
        Assert.Equal(5e-10 * 1000, simplex.DualityGap(costs), 1e-12);
    }
}
