using System.Runtime.InteropServices;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>An inequality of an interior point method: how far it is from binding, its multiplier, and their next steps.</summary>
internal struct Limit
{
    public double Slack,
        Dual,
        SlackStep,
        DualStep;

    /// <summary>The multiplier that the next step aims at if the slack stays.</summary>
    public double Aim;

    public readonly double Stiffness => Dual / Slack;

    /// <summary>The multiplier of a limit that binds, and otherwise 0.</summary>
    public readonly double Price => Dual > Slack ? Dual : 0;

    public void SetSteps(double slackStep) => (SlackStep, DualStep) = (slackStep, Aim - Dual - Stiffness * slackStep);
}

/// <summary>All the inequalities of a program, which it keeps strictly met.</summary>
internal sealed class Barrier
{
    private readonly List<Limit> limits = [];

    /// <summary>The mean product of slack and multiplier, which is 0 at an optimum.</summary>
    public double Gap => GapAfter(0, 0);

    private Span<Limit> Limits => CollectionsMarshal.AsSpan(limits);

    public ref Limit this[int index] => ref Limits[index];

    public void Clear() => limits.Clear();

    /// <summary>Returns its number.</summary>
    public int Add(double slack, double gap)
    {
        limits.Add(new() { Slack = slack, Dual = gap / slack });
        return limits.Count - 1;
    }

    /// <summary>Aims every product at a gap, allowing for a share of what the last steps' own products would add.</summary>
    public void AimAt(double gap, double correction)
    {
        foreach (ref Limit limit in Limits)
            limit.Aim = (gap - correction * limit.SlackStep * limit.DualStep) / limit.Slack;
    }

    public void AimAtPresent()
    {
        foreach (ref Limit limit in Limits)
            limit.Aim = limit.Dual;
    }

    /// <summary>The shares of the steps, up to 1, that use up no more than a part of any slack or of any multiplier.</summary>
    public (double Primal, double Dual) LongestSteps(double part)
    {
        (double primal, double dual) = (1 / part, 1 / part);
        foreach (ref Limit limit in Limits)
        {
            if (limit.Slack + primal * limit.SlackStep < 0)
                primal = -limit.Slack / limit.SlackStep;
            if (limit.Dual + dual * limit.DualStep < 0)
                dual = -limit.Dual / limit.DualStep;
        }
        return (part * primal, part * dual);
    }

    public double GapAfter(double primal, double dual)
    {
        double sum = 0;
        foreach (ref Limit limit in Limits)
            sum += (limit.Slack + primal * limit.SlackStep) * (limit.Dual + dual * limit.DualStep);
        return sum / limits.Count;
    }

    public void Move(double primal, double dual)
    {
        foreach (ref Limit limit in Limits)
            (limit.Slack, limit.Dual) = (limit.Slack + primal * limit.SlackStep, limit.Dual + dual * limit.DualStep);
    }
}
