namespace Reliability.Core.Operating;

/// <summary>The hours of a <see cref="WindHistory"/> whose output was near the present one.</summary>
/// <param name="Disturbance">It has a state for each of those hours.</param>
/// <param name="WindowMw">How near they were.</param>
/// <param name="IsWidened">Whether the usual window held too few hours.</param>
internal sealed record WindSample(WindDisturbance Disturbance, double WindowMw, bool IsWidened)
{
    public int Hours => Disturbance.States.Length;

    /// <summary>After how many of the hours the drop, scaled to the present output, was at least so many MW.</summary>
    public int HoursWithDropOf(double mw) => Disturbance.States.Count(hour => Disturbance.DropMw(hour) >= mw);

    /// <summary>The standard error of a risk that is estimated from these hours, if they are independent.</summary>
    /// <param name="byState">The risk in each of the evenly spaced states that the hours were shared between.</param>
    /// <remarks>
    /// It counts one more hour in which all the wind is lost, since a drop that was never seen may still come.
    /// </remarks>
    public double StandardError(BoundedRisk[] byState)
    {
        WindState totalLoss = new(Drop: 1, Probability: 1.0 / Hours);
        double mean = Disturbance.States.Sum(hour => hour.Probability * RiskAt(hour.Drop));
        double variance = Disturbance.States.Append(totalLoss).Sum(SquaredDeviation);
        return Math.Sqrt(variance);

        double SquaredDeviation(WindState hour) => Math.Pow(hour.Probability * (RiskAt(hour.Drop) - mean), 2);

        double RiskAt(double drop)
        {
            (int below, double shareOfWay) = WindDisturbance.Locate(drop, byState.Length);
            return double.Lerp(byState[below].Value, byState[below + 1].Value, shareOfWay);
        }
    }
}
