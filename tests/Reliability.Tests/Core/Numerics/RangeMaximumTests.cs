using System.Runtime.Intrinsics;
using Reliability.Core.Numerics;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Numerics;

public sealed class RangeMaximumTests
{
    [Fact]
    public void A_range_maximum_equals_a_scan() => RandomSystems.ForSeeds(50, random =>
        {
            double[] values = [.. Enumerable.Range(0, random.Next(1, 600)).Select(_ => random.NextDouble())];
            RangeMaximum table = new(values);
            for (int i = 0; i < 200; i++)
            {
                int first = random.Next(values.Length);
                int last = random.Next(first, values.Length);
                Assert.Equal(values[first..(last + 1)].Max(), table.Between(first, last));
            }
        });
}
