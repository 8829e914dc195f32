using Reliability.Formats.Problems;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Sets a series of load against the peak of its buses, to find a wrong unit or a marker of a gap.</summary>
/// <param name="table">The table of load.</param>
/// <param name="column">The series.</param>
/// <param name="peakMw">The sum of the peaks of the buses that follow it.</param>
/// <param name="busIds">Some of those buses, for a message.</param>
/// <param name="findings">Told of what is doubtful or wrong.</param>
internal sealed class LoadCheck(HourlyTable table, SeriesColumn column, double peakMw, string busIds, Findings findings)
{
    // A load whose highest value is outside these multiples of the peak gets a warning.
    private const double MostTimesPeak = 2;
    private const double LeastTimesPeak = 0.25;

    // A load that is 0 or less in no more than this share of its hours, and otherwise never near that, may have gaps.
    private const double MostShareOfGaps = 0.05;
    private const double LeastShareOfHighest = 0.1;

    /// <summary>Checks the series, and returns the value in it that is 1 per unit.</summary>
    public double Run()
    {
        SeriesUnit unit = column.Unit == SeriesUnit.Unstated ? GuessUnit() : column.Unit;
        double peak = unit == SeriesUnit.Megawatts ? peakMw : 1;
        double largest = Math.Max(Math.Abs(column.Lowest), Math.Abs(column.Highest));
        if (unit == SeriesUnit.MetresPerSecond)
        {
            findings.Reject(table.PlaceOf(column), "a load is per unit or in MW, not in m/s.");
        }
        else if (unit != SeriesUnit.Unstated && largest > InputLimits.MostFactor * Math.Abs(peak))
        {
            findings.Reject(
                table.PlaceOf(column),
                $"the load is out of all proportion to the peak_load_mw of bus {busIds}, which it is shared by."
            );
        }
        else if (unit != SeriesUnit.Unstated && peak != 0 && peakMw != 0)
        {
            CheckSize(unit, peak);
        }
        return peak;
    }

    private static bool IsLikely(double timesPeak) => timesPeak is >= LeastTimesPeak and <= MostTimesPeak;

    /// <summary>The one unit in which the series fits the peak. If there is no such one, that is reported.</summary>
    private SeriesUnit GuessUnit()
    {
        bool fitsMegawatts = IsLikely(column.Highest / peakMw);
        if (fitsMegawatts == IsLikely(column.Highest))
        {
            findings.Reject(
                table.PlaceOf(column),
                Invariant($"the heading states no unit, and a highest value of {column.Highest} against a peak of ")
                    + Invariant($"{peakMw} MW does not show one. End the heading with _mw or _pu.")
            );
            return SeriesUnit.Unstated;
        }

        string unit = fitsMegawatts ? "MW" : "per unit";
        findings.Warn(table.PlaceOf(column), $"the heading states no unit. It is read as {unit}, which fits the peak.");
        return fitsMegawatts ? SeriesUnit.Megawatts : SeriesUnit.PerUnit;
    }

    private void CheckSize(SeriesUnit unit, double peak)
    {
        // The peak of an injection is negative, and so is its series in MW.
        double atPeak = peak > 0 ? column.Highest : column.Lowest;
        double opposite = peak > 0 ? column.Lowest : column.Highest;
        double timesPeak = atPeak / peak;
        if (timesPeak > MostTimesPeak || opposite / peak < -MostTimesPeak)
        {
            WarnIfFarAbove(atPeak, timesPeak, unit);
            ReportIfFarBelow(opposite, opposite / peak);
        }
        else if (timesPeak < LeastTimesPeak)
        {
            string size =
                unit == SeriesUnit.PerUnit
                    ? Invariant($"{atPeak:G6} of the peak")
                    : Invariant($"{atPeak:G6} MW, against a peak of {peak:G6} MW");
            findings.Warn(table.PlaceOf(column), $"the load never passes {size}. Is the heading's unit right?");
        }
        else if (peak > 0 && column.Lowest <= 0)
        {
            WarnOfDrops();
        }
    }

    /// <summary>This is never an error, since the peaks may be meant only as shares of a load in MW.</summary>
    private void WarnIfFarAbove(double value, double timesPeak, SeriesUnit unit)
    {
        if (timesPeak <= MostTimesPeak)
            return;

        string hint = unit == SeriesUnit.PerUnit ? " This column is per unit, not MW or percent." : "";
        if (LooksLikeMarker(value))
            hint = Invariant($" If {value} marks a gap, put the load of that hour in its place.");
        findings.Warn(table.PlaceOf(column, value), Invariant($"the load is {timesPeak:G4} times the peak.{hint}"));
    }

    private void ReportIfFarBelow(double value, double timesPeak)
    {
        if (timesPeak >= -MostTimesPeak)
            return;

        InputPlace place = table.PlaceOf(column, value);
        if (LooksLikeMarker(value))
        {
            string cause = Invariant($"{value} is {timesPeak:G4} times the peak, and looks like the marker of a gap.");
            findings.Reject(place, $"{cause} Put the load of that hour in its place.");
        }
        else
        {
            findings.Warn(place, Invariant($"the load is {timesPeak:G4} times the peak."));
        }
    }

    private bool LooksLikeMarker(double value) => GapMarkers.IsAllNines(value) && !HasOthersNear(value);

    /// <summary>A load in percent may well reach 99, but then it has other values beside that.</summary>
    private bool HasOthersNear(double value) =>
        column.Values.Any(hours => Array.Exists(hours, other => other != value && other / value > 1 / MostTimesPeak));

    private void WarnOfDrops()
    {
        IEnumerable<double> values = column.Values.SelectMany(hours => hours);
        int drops = values.Count(value => value <= 0);
        double lowestOtherwise = values.Where(value => value > 0).Min();
        bool areFew = drops <= MostShareOfGaps * column.Values.Sum(hours => hours.Length);
        if ((areFew || column.Lowest < 0) && lowestOtherwise >= LeastShareOfHighest * column.Highest)
        {
            findings.Warn(
                table.PlaceOf(column, column.Lowest),
                Invariant($"the load is {column.Lowest} here, and 0 or less in {drops} of its hours, ")
                    + Invariant($"but otherwise at least {lowestOtherwise}. If that marks a gap, fill it.")
            );
        }
    }
}
