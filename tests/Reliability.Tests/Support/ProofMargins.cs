using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;

namespace Reliability.Tests.Support;

/// <summary>Pushes a proof to the highest load that it accepts, which GLOP must serve too.</summary>
internal sealed class ProofMargins
{
    private int tight;

    /// <summary>Returns whether the proof holds at any load.</summary>
    public bool Check(GlopEvaluator plain, int firstHour, int lastHour, Func<YearKind, bool> proves)
    {
        YearKind yearKind = plain.State.Grid.YearKinds[0];
        double low = 0;
        double high = 1;
        for (int step = 0; step < 12; step++)
        {
            double middle = (low + high) / 2;
            if (proves(yearKind with { LoadFactor = middle }))
                low = middle;
            else
                high = middle;
        }
        if (low == 0)
            return false;
        Assert.False(Sheds(low), $"Hours {firstHour} to {lastHour} were proved served at a load factor of {low}.");
        tight += Sheds(1.2 * low) ? 1 : 0;
        return true;

        bool Sheds(double factor)
        {
            plain.State.YearKind = yearKind with { LoadFactor = factor };
            return Enumerable
                .Range(firstHour, lastHour - firstHour + 1)
                .Any(hour => plain.Shed(hour) > StateEvaluator.LossThresholdMw);
        }
    }

    /// <summary>A proof that is always far from the truth would pass even with a fault in it.</summary>
    public void AssertTested(int least) =>
        Assert.True(tight >= least, $"Only {tight} proofs came within 20 % of a load that sheds.");
}
