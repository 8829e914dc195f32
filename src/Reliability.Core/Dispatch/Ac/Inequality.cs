namespace Reliability.Core.Dispatch.Ac;

/// <summary>One inequality of a <see cref="LogBarrier"/>.</summary>
internal struct Inequality
{
    /// <summary>How far it is from binding.</summary>
    public double Slack;

    /// <summary>Its multiplier.</summary>
    public double Dual;

    public double SlackStep;
    public double DualStep;

    /// <summary>The multiplier that the next step aims at, if the slack stays as it is.</summary>
    public double TargetDual;

    /// <summary>By how much the multiplier rises for each unit that the slack falls.</summary>
    public readonly double Stiffness => Dual / Slack;

    /// <summary>The multiplier if the inequality binds, and otherwise 0.</summary>
    public readonly double Price => Dual > Slack ? Dual : 0;

    /// <summary>Sets the step of the slack, and that of the multiplier which follows from it.</summary>
    public void SetSlackStep(double step)
    {
        SlackStep = step;
        DualStep = TargetDual - Dual - Stiffness * step;
    }

    /// <summary>Sets the step of the multiplier, and that of the slack which follows from it.</summary>
    public void SetDualStep(double step)
    {
        DualStep = step;
        SlackStep = (TargetDual - Dual - step) / Stiffness;
    }
}
