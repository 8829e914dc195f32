using Reliability.Core.Model;
using Reliability.Core.Sampling;

namespace Reliability.Core.Ways;

/// <summary>Ever harder tilts of some members, from none until nearly all are down or that is too unlikely.</summary>
internal static class TiltLadder
{
    private const int MostRungs = 120;

    // A step moves the mean by no more than this many standard deviations, and no member's log odds by more than that.
    private const double MostStepInDeviations = 0.4;
    private const double MostStepInLogOdds = 0.7;

    // A member that is down this often has no further to go, and no longer holds the step back.
    private const double NearlyCertain = 0.95;

    // The ladder ends when so few members are up on average.
    private const double FewestUp = 0.25;

    /// <param name="grid">The grid.</param>
    /// <param name="members">What each takes.</param>
    /// <param name="variableShare">The share of their nameplates that the units which follow a series give.</param>
    /// <param name="mostDivergence">The ladder ends at the first rung whose divergence is above this.</param>
    public static List<TiltRung> Climb(Grid grid, Exposure[] members, double variableShare, double mostDivergence)
    {
        List<TiltRung> rungs = [];
        double perMw = 0;
        while (rungs.Count < MostRungs)
        {
            (TiltRung rung, double largestFreeMw, double membersUp) = RungAt(
                grid,
                members,
                new(perMw, variableShare, 0, 0)
            );
            rungs.Add(rung);
            if (largestFreeMw == 0 || membersUp < FewestUp || rung.Divergence > mostDivergence)
                break;

            perMw += Math.Min(MostStepInDeviations / rung.DeviationMw, MostStepInLogOdds / largestFreeMw);
        }

        return rungs;
    }

    /// <summary>The rung, the most that a member takes which is not nearly always down, and how many are up.</summary>
    private static (TiltRung Rung, double LargestFreeMw, double MembersUp) RungAt(
        Grid grid,
        Exposure[] members,
        Aim aim
    )
    {
        double meanMw = 0;
        double variance = 0;
        double netRepairs = 0;
        double largestFreeMw = 0;
        double membersUp = 0;
        foreach (Exposure member in members)
        {
            Component cause = grid.Components[member.Component];
            double mw = member.MwAt(aim.VariableShare);
            double u = cause.Unavailability;
            double v = aim.Tilted(member, u);
            meanMw += v * mw;
            variance += v * (1 - v) * mw * mw;
            netRepairs += (v - u) / (1 - u) / cause.Outage!.MttrHours;
            largestFreeMw = Math.Max(largestFreeMw, v < NearlyCertain ? mw : 0);
            membersUp += mw > 0 ? 1 - v : 0;
        }

        Aim whole = Aim.Of(grid, members, aim.PerMw, aim.VariableShare);
        return (new(whole, meanMw, Math.Sqrt(variance), netRepairs), largestFreeMw, membersUp);
    }
}

/// <summary>One tilt of a <see cref="TiltLadder"/>.</summary>
/// <param name="Aim">The tilt.</param>
/// <param name="MeanMw">The mean of what the members that are down take under it, which is K'(t).</param>
/// <param name="DeviationMw">The standard deviation of that.</param>
/// <param name="EndsPerHour">About how often a loss that needs so much ends.</param>
internal readonly record struct TiltRung(Aim Aim, double MeanMw, double DeviationMw, double EndsPerHour)
{
    /// <summary>Kullback and Leibler's, from the true rates. So much is taken with a chance under exp(-this).</summary>
    public double Divergence => Aim.PerMw * MeanMw - Aim.LogNormaliser;
}
