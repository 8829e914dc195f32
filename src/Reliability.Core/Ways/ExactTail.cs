using Reliability.Core.Model;
using Reliability.Core.Sampling;

namespace Reliability.Core.Ways;

/// <summary>The tail of what a few members take together, by listing every amount.</summary>
internal static class ExactTail
{
    private const int MostAmounts = 512;
    private const double SameAmountMw = 1e-7;

    /// <summary>The steps from a margin of 0 up, or null if there are too many amounts.</summary>
    public static List<TailStep>? Of(Grid grid, Exposure[] members, double variableShare)
    {
        List<Amount> amounts = [new(Mw: 0, Chance: 1, NetRate: 0)];
        foreach (Exposure member in members)
        {
            amounts = With(amounts, member.MwAt(variableShare), grid.Components[member.Component]);
            if (amounts.Count > MostAmounts)
                return null;
        }

        List<TailStep> steps = [];
        Amount beyond = default;
        for (int i = amounts.Count - 1; i > 0; i--)
        {
            Amount own = amounts[i];
            beyond = new(beyond.Mw + own.Chance * own.Mw, beyond.Chance + own.Chance, beyond.NetRate + own.NetRate);
            if (beyond.Chance > 0)
                steps.Add(
                    new(amounts[i - 1].Mw, beyond.Chance, beyond.Mw / beyond.Chance, beyond.NetRate / beyond.Chance)
                );
        }

        steps.Reverse();

        return steps;
    }

    /// <summary>Merges the amounts with the member up and with it down. Both lists rise.</summary>
    private static List<Amount> With(List<Amount> amounts, double mw, Component member)
    {
        List<Amount> merged = new(2 * amounts.Count);
        int nextUp = 0;
        foreach (Amount amount in amounts)
        {
            while (nextUp < amounts.Count && amounts[nextUp].Mw <= amount.Mw + mw)
                Append(merged, amounts[nextUp++].And(0, 1 - member.Unavailability, -member.FailuresPerHour));

            Append(merged, amount.And(mw, member.Unavailability, member.FailuresPerHour));
        }

        return merged;
    }

    private static void Append(List<Amount> amounts, Amount next)
    {
        if (amounts.Count == 0 || next.Mw - amounts[^1].Mw > SameAmountMw)
        {
            amounts.Add(next);
            return;
        }

        Amount last = amounts[^1];
        amounts[^1] = new(last.Mw, last.Chance + next.Chance, last.NetRate + next.NetRate);
    }

    /// <summary>The net rate is the chance times the rate of repair less that of failure.</summary>
    private readonly record struct Amount(double Mw, double Chance, double NetRate)
    {
        public Amount And(double mw, double chance, double netRate) =>
            new(Mw + mw, Chance * chance, NetRate * chance + Chance * netRate);
    }
}
