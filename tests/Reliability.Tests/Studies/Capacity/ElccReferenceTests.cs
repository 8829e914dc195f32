using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Capacity;

/// <summary>
/// The ELCC of a time-limited resource on RTS-79 as a copper plate, from 20,000 years of an independent simulator.
/// </summary>
public sealed class ElccReferenceTests
{
    // MW and hours a day; then the ELCC for split use, for continuous use, and for split use with growth at the peak.
    private static readonly int[][] Table =
    [
        [200, 4, 86, 80, 100],
        [200, 8, 151, 133, 177],
        [200, 12, 186, 184, 216],
        [200, 16, 200, 200, 228],
        [400, 4, 102, 95, 120],
        [400, 8, 207, 181, 248],
        [400, 12, 333, 327, 394],
        [400, 16, 398, 397, 457],
        [800, 4, 104, 97, 123],
        [800, 8, 222, 193, 269],
        [800, 12, 441, 427, 559],
        [800, 16, 750, 726, 901],
    ];

    /// <summary>The quick tests take the three cells of the first row, by windows.</summary>
    public static IEnumerable<ITheoryDataRow> Cells =>
        from method in new[] { Method.Plain, Method.CrossEntropy }
        from row in Table
        from column in Enumerable.Range(0, 3)
        let isLong = method == Method.Plain || row != Table[0]
        select LongCheckAttribute.Row(isLong, row[0], row[1], column, method, row[2 + column]);

    [Theory, MemberData(nameof(Cells))]
    public async Task The_elcc_is_within_4_mw_or_2_percent_of_the_reference(
        int mw,
        int hours,
        int column,
        Method method,
        int expectedMw
    )
    {
        StudySettings settings = new()
        {
            Method = method,
            Network = NetworkModel.CopperPlate,
            Measure = Measure.Elcc,
            TimeLimited = $"18:{mw}:{hours}",
            Continuous = column == 1,
            Growth = column == 2 ? Growth.Peak : Growth.Uniform,
        };

        StudyResult result = await Systems.Named("rts79", settings).RunAsync();

        Assert.True(result.Converged);
        Assert.Equal(method == Method.CrossEntropy, result.Windows);
        Assert.Equal(expectedMw, result.ElccMw!.Value, Math.Max(4, 0.02 * expectedMw));
    }
}
