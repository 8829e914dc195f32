namespace Reliability.Core.Model;

/// <summary>
/// What a running unit emits of one pollutant in an hour, by its output. A unit that is off emits nothing.
/// </summary>
/// <remarks>
/// Straight lines join the unit's points. They start at the origin unless a point is at 0 MW, and go on past the last
/// point. They never fall and never get less steep.
/// </remarks>
internal sealed class EmissionCurve
{
    // By rising output, from 0 MW. There are none if the unit does not emit the pollutant.
    private readonly EmissionPoint[] points;

    public EmissionCurve(Generator unit, string pollutant)
    {
        points = [.. unit.Emissions.Where(point => point.Pollutant == pollutant).OrderBy(point => point.Mw)];
        if (points.Length > 0 && points[0].Mw > 0)
            points = [new EmissionPoint(pollutant, Mw: 0, PerHour: 0), .. points];
    }

    /// <summary>What the unit emits while it runs at no output.</summary>
    public double IdlePerHour => PerHourAt(0);

    /// <summary>What each MW more emits, on average between two outputs.</summary>
    public double Slope(double fromMw, double toMw) => (PerHourAt(toMw) - PerHourAt(fromMw)) / (toMw - fromMw);

    private double PerHourAt(double mw)
    {
        if (points.Length == 0)
            return 0;

        int next = Math.Clamp(points.Count(point => point.Mw < mw), 1, points.Length - 1);
        EmissionPoint left = points[next - 1];
        EmissionPoint right = points[next];
        return double.Lerp(left.PerHour, right.PerHour, (mw - left.Mw) / (right.Mw - left.Mw));
    }
}
