namespace Reliability.Core.Model;

/// <summary>
/// The MW that each of a grid's numbered series multiplies, over all the buses and units that follow it.
/// </summary>
internal sealed class MwBySeries
{
    /// <summary>Sums a grid's demands and capacities by series.</summary>
    /// <param name="seriesCount">How many series there are.</param>
    /// <param name="peakLoadMw">Each bus's peak demand.</param>
    /// <param name="loadSeries">Each bus's series.</param>
    /// <param name="units">The grid's units.</param>
    public MwBySeries(int seriesCount, double[] peakLoadMw, int[] loadSeries, Unit[] units)
    {
        LoadMw = new double[seriesCount];
        InjectionMw = new double[seriesCount];
        CapacityMw = new double[seriesCount];
        foreach ((double peakMw, int series) in peakLoadMw.Zip(loadSeries))
        {
            if (peakMw > 0)
                LoadMw[series] += peakMw;
            else
                InjectionMw[series] += Math.Abs(peakMw);
        }
        foreach (Unit unit in units.Where(unit => !unit.IsFirm))
            CapacityMw[unit.Series] += unit.CapacityMw;
    }

    /// <summary>The positive peak demands.</summary>
    public double[] LoadMw { get; }

    /// <summary>The negative peak demands, as a positive number.</summary>
    public double[] InjectionMw { get; }

    /// <summary>The capacities of the units.</summary>
    public double[] CapacityMw { get; }
}
