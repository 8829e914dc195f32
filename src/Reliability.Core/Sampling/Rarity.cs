using Reliability.Core.Model;

namespace Reliability.Core.Sampling;

/// <summary>
/// How seldom a way to fail comes up at the true rates. A plan tells from it how often it draws that way.
/// </summary>
/// <param name="Key">Tells the way from all others.</param>
/// <param name="Outages">Its outages, without those of equipment that is on maintenance in its usual loss.</param>
/// <param name="Aim">The tilt under which they look as they do in its usual loss.</param>
/// <param name="Kinds">Its part in each of the grid's kinds of year.</param>
internal sealed record Rarity(ulong Key, WayOutages Outages, Aim Aim, KindRarity[] Kinds)
{
    /// <summary>
    /// How many equal, independent losses a year would give the way's risk with the variance that a plan gives it.
    /// </summary>
    /// <param name="chanceOfKind">The chance that the plan draws each kind of year.</param>
    /// <param name="hitsInKind">How often the plan meets the way in a year of some kind.</param>
    public double HitsPerYear(IReadOnlyList<double> chanceOfKind, Func<KindRarity, double> hitsInKind)
    {
        double withinKinds = 0;
        double betweenKinds = -1;
        foreach ((int index, KindRarity kind) in Kinds.Index())
        {
            if (kind.ShareOfRisk == 0)
                continue;

            double secondMoment = kind.ShareOfRisk * kind.ShareOfRisk / chanceOfKind[index];
            withinKinds += secondMoment / hitsInKind(kind);
            betweenKinds += secondMoment;
        }

        return 1 / (withinKinds + Math.Max(0, betweenKinds));
    }

    /// <summary>How many times likelier a tilt makes the way's usual loss.</summary>
    public double BoostBy(Grid grid, Tilt tilt)
    {
        if (tilt.IsNone)
            return 1;

        double logBoost = 0;
        foreach (int forced in Outages.Forced)
            logBoost += Math.Log(tilt.Unavailabilities[forced] / grid.Components[forced].Unavailability);

        foreach (Exposure member in Outages.Members)
        {
            double u = grid.Components[member.Component].Unavailability;
            double logUpRatio = Math.Log((1 - tilt.Unavailabilities[member.Component]) / (1 - u));
            logBoost += logUpRatio + Aim.Tilted(member, u) * tilt.LogOddsRatios[member.Component];
        }

        return Math.Exp(logBoost);
    }
}

/// <summary>A way to fail in one kind of year.</summary>
/// <param name="ShareOfRisk">The share of the way's risk that lies in this kind.</param>
/// <param name="Hours">The hours of its loss in such a year.</param>
/// <param name="Episodes">Its independent losses in such a year. The daily losses of one long outage are one.</param>
internal readonly record struct KindRarity(double ShareOfRisk, double Hours, double Episodes);
