using Reliability.Core.Model;
using Reliability.Core.Ways.Search;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Ways;

public sealed class SmallCutsTests
{
    [Fact]
    public void The_cuts_are_those_that_trying_every_set_of_corridors_finds() => RandomSystems.ForSeeds(60, random =>
        {
            Corridors corridors = new(new(new(Network(random))));
            SmallCuts cuts = new(corridors);

            Assert.Equal(ByTrial(corridors, size: 1), Listed(cuts.OfOne()));
            Assert.Equal(ByTrial(corridors, size: 2), Listed(cuts.OfTwo()));
            Assert.Equal(ByTrial(corridors, size: 3), Listed(cuts.OfThree()));
        });

    [Fact]
    public void Just_the_corridors_of_a_cut_leave_its_smaller_side() => RandomSystems.ForSeeds(30, random =>
        {
            Corridors corridors = new(new(new(Network(random))));
            SmallCuts cuts = new(corridors);
            foreach (int[] cut in cuts.OfOne().Concat(cuts.OfTwo()).Concat(cuts.OfThree()))
            {
                int[] side = corridors.SmallerSide(cut);
                var leaving = corridors
                    .Ends.Index()
                    .Where(one => side.Contains(one.Item.From) != side.Contains(one.Item.To));
                Assert.Equal(cut.Order(), leaving.Select(one => one.Index));
            }
        });

    // With six buses, no chain is so long that some of its cuts are left out.
    private static PowerSystem Network(Random random)
    {
        Bus[] buses = [.. Enumerable.Range(0, 6).Select(bus => new Bus($"B{bus}", 1))];
        return Systems.Of(buses, [], [.. Enumerable.Range(0, random.Next(4, 14)).Select(Line)]);

        Branch Line(int number)
        {
            int from = random.Next(buses.Length);
            return new($"L{number}", $"B{from}", $"B{(from + random.Next(1, buses.Length)) % buses.Length}", 0.1);
        }
    }

    private static string[] Listed(IEnumerable<int[]> cuts) =>
        [.. cuts.Select(cut => string.Join(' ', cut.Order())).Order(StringComparer.Ordinal)];

    private static string[] ByTrial(Corridors corridors, int size)
    {
        int[] all = [.. Enumerable.Range(0, corridors.Ends.Length)];
        IEnumerable<int> masks = Enumerable.Range(0, 1 << all.Length).Where(mask => int.PopCount(mask) == size);
        IEnumerable<int[]> sets = masks.Select(mask => all.Where(corridor => (mask >> corridor & 1) != 0).ToArray());
        return Listed(sets.Where(set => Splits(set) && set.All(spared => !Splits([.. set.Except([spared])]))));

        bool Splits(int[] set) => Islands(set) > Islands([]);

        int Islands(int[] cut)
        {
            int[] islandOf = [.. Enumerable.Range(0, corridors.BusCount)];
            foreach ((int from, int to) in all.Except(cut).Select(corridor => corridors.Ends[corridor]))
                islandOf.AsSpan().Replace(islandOf[from], islandOf[to]);

            return islandOf.Distinct().Count();
        }
    }
}
