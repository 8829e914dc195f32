namespace Reliability.Core.Estimation.Convolution;

/// <summary>The step from one hour to the next at which firm units go on or come off maintenance.</summary>
/// <param name="leaving">
/// What the units that go on maintenance lose before the step, compared with being on it, from the least up.
/// </param>
/// <param name="returning">The same, after the step, for the units that come off it.</param>
/// <param name="others">The table of the system with both of those sets on maintenance.</param>
internal sealed class MaintenanceChange(CapacityOutage[] leaving, CapacityOutage[] returning, OutageTable others)
{
    /// <summary>The chance of no loss just before the step and of loss just after it.</summary>
    /// <remarks>
    /// The other units keep their state across the step. So, for one outcome of the leaving units and one of the
    /// returning units, it is the amount by which the chance of loss after exceeds the chance before, if it does.
    /// </remarks>
    public double ChanceThatLossBegins(double loadBeforeMw, double loadAfterMw)
    {
        double total = 0;

        // Both chances rise along their lists, so one pass pairs each chance after with all the smaller ones before.
        // These are how many of the leaving outcomes have a smaller chance, their probability, and that of their loss.
        int smaller = 0;
        double probabilityOfSmaller = 0;
        double lossChanceOfSmaller = 0;
        foreach (CapacityOutage after in returning)
        {
            double chanceAfter = others.Risk(loadAfterMw + after.LostMw).Probability;
            while (smaller < leaving.Length)
            {
                CapacityOutage before = leaving[smaller];
                double chanceBefore = others.Risk(loadBeforeMw + before.LostMw).Probability;
                if (chanceBefore >= chanceAfter)
                    break;

                probabilityOfSmaller += before.Probability;
                lossChanceOfSmaller += before.Probability * chanceBefore;
                smaller++;
            }
            total += after.Probability * (chanceAfter * probabilityOfSmaller - lossChanceOfSmaller);
        }
        return total;
    }
}
