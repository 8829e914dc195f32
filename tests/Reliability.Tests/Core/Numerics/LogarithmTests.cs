using System.Runtime.Intrinsics;
using Reliability.Core.Numerics;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Numerics;

public sealed class LogarithmTests
{
    [Fact]
    public void The_logarithm_in_lanes_has_fifteen_digits() => RandomSystems.ForSeeds(5000, random =>
        {
            double[] numbers =
            [
                random.NextDouble(),
                Math.Pow(2, -53 * random.NextDouble()),
                1 - Math.Pow(2, -random.Next(1, 54)),
                Math.Sqrt(0.5) + (random.NextDouble() - 0.5) * 1e-15,
            ];
            Vector256<double> found = Logarithm.Of(Vector256.Create(numbers));

            Assert.All(numbers, (number, lane) => Assert.Equal(1, found[lane] / Math.Log(number), 1e-15));
        });
}
