using Reliability.Tests.Support.Truths;

namespace Reliability.Benchmarks.Validation.Coverage;

/// <summary>A figure of a result beside its truth.</summary>
/// <param name="Place">The id of a bus, or <see cref="WholeSystem"/>.</param>
/// <param name="Index">Which figure it is, such as LOLE.</param>
/// <param name="Truth">What it should be.</param>
/// <param name="Found">What the result says.</param>
/// <param name="Miss">Their difference, in the result's standard errors.</param>
internal sealed record Figure(string Place, string Index, Truth Truth, Estimate Found, double Miss)
{
    public const string WholeSystem = "system";
    public const string Elcc = "ELCC";

    public static IReadOnlyList<string> Indices { get; } = ["LOLE", "EENS", "LOLF"];

    public bool IsCovered => Math.Abs(Miss) <= Estimate.Z95;

    public bool IsOfSystem => Place == WholeSystem;

    /// <summary>The three indices of the system, and of each bus with 1 % of its EENS.</summary>
    public static IEnumerable<Figure> AllOf(StudyResult result, TrueRisk truth)
    {
        HashSet<string> atRisk = [.. truth.BusesAtRisk()];
        IEnumerable<Figure> ofBuses = result
            .Buses.Where(bus => atRisk.Contains(bus.Bus))
            .SelectMany(bus => Of(bus.Bus, truth.Buses[bus.Bus], bus.Indices));
        return [.. Of(WholeSystem, truth.System, result.Indices), .. ofBuses];
    }

    public override string ToString()
    {
        bool isRange = Truth.High - Truth.Low > 0.002 * Math.Abs(Truth.High);
        string truth = isRange ? $"{Truth.Low:G5} to {Truth.High:G5}" : $"{Truth.Low:G5}";
        return $"{Place} {Index}: true {truth}, found {Found.Value:G5} ± {Found.StandardError:G2} ({Miss:F1})";
    }

    private static Figure[] Of(string place, TrueIndices truth, AdequacyIndices found)
    {
        Truth[] truths = [truth.Lole, truth.Eens, truth.Lolf];
        Estimate[] estimates = [found.LoleHoursPerYear, found.EensMwhPerYear, found.LolfPerYear];
        double[] misses = truth.Misses(found);
        return [.. Indices.Select((index, i) => new Figure(place, index, truths[i], estimates[i], misses[i]))];
    }
}
