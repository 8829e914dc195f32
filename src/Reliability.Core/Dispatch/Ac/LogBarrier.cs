using System.Runtime.InteropServices;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The shares of a Newton step that are taken by the slacks and by the inequalities' multipliers.</summary>
internal readonly record struct StepLengths(double Primal, double Dual)
{
    public double Shorter => Math.Min(Primal, Dual);
}

/// <summary>All the inequalities of an interior point method, whose slacks and multipliers it keeps positive.</summary>
internal sealed class LogBarrier
{
    private readonly List<Inequality> inequalities = [];

    /// <summary>The mean product of slack and multiplier, which is 0 at an optimum.</summary>
    public double Gap => GapAfter(new(Primal: 0, Dual: 0));

    private Span<Inequality> Inequalities => CollectionsMarshal.AsSpan(inequalities);

    public ref Inequality this[int index] => ref Inequalities[index];

    public void Clear() => inequalities.Clear();

    /// <summary>Adds an inequality whose slack and multiplier have the gap as product. Returns its number.</summary>
    public int Add(double slack, double gap)
    {
        inequalities.Add(new() { Slack = slack, Dual = gap / slack });
        return inequalities.Count - 1;
    }

    /// <summary>Makes the next step aim to bring every product of slack and multiplier to a gap.</summary>
    /// <param name="gap">The product to aim at.</param>
    /// <param name="correction">The share to allow for of what the product of the last two steps would add.</param>
    public void AimAt(double gap, double correction)
    {
        foreach (ref Inequality inequality in Inequalities)
            inequality.TargetDual = (gap - correction * inequality.SlackStep * inequality.DualStep) / inequality.Slack;
    }

    public void AimAtPresentDuals()
    {
        foreach (ref Inequality inequality in Inequalities)
            inequality.TargetDual = inequality.Dual;
    }

    /// <summary>The longest steps, up to 1, that use up no more than a share of any slack or multiplier.</summary>
    public StepLengths LongestSteps(double mostShareUsed)
    {
        double primal = 1 / mostShareUsed;
        double dual = 1 / mostShareUsed;
        foreach (ref Inequality inequality in Inequalities)
        {
            if (inequality.Slack + primal * inequality.SlackStep < 0)
                primal = -inequality.Slack / inequality.SlackStep;
            if (inequality.Dual + dual * inequality.DualStep < 0)
                dual = -inequality.Dual / inequality.DualStep;
        }
        return new(mostShareUsed * primal, mostShareUsed * dual);
    }

    public double GapAfter(StepLengths lengths)
    {
        double sum = 0;
        foreach (ref Inequality inequality in Inequalities)
        {
            double slack = inequality.Slack + lengths.Primal * inequality.SlackStep;
            double dual = inequality.Dual + lengths.Dual * inequality.DualStep;
            sum += slack * dual;
        }
        return sum / inequalities.Count;
    }

    public void Move(StepLengths lengths)
    {
        foreach (ref Inequality inequality in Inequalities)
        {
            inequality.Slack += lengths.Primal * inequality.SlackStep;
            inequality.Dual += lengths.Dual * inequality.DualStep;
        }
    }
}
