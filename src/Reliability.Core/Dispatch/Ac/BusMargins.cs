namespace Reliability.Core.Dispatch.Ac;

/// <summary>The margins of a case's shed at one bus, in MW for each MW, Mvar or pu of voltage.</summary>
/// <param name="Supply">What more supply would save.</param>
/// <param name="Load">What more load would cost, at its power factor.</param>
/// <param name="Reactive">What more reactive power would save; negative if absorbing some would.</param>
/// <param name="MinVoltage">What lowering the lower limit of the voltage would save.</param>
/// <param name="MaxVoltage">What raising its upper limit would save.</param>
/// <param name="HasSource">
/// Whether a reactive source is in service. If so, it is the source's limit that gives reactive power its worth.
/// </param>
internal readonly record struct BusMargins(
    double Supply,
    double Load,
    double Reactive,
    double MinVoltage,
    double MaxVoltage,
    bool HasSource
)
{
    /// <summary>The limit that a source here would be at.</summary>
    public AcLimit ReactiveLimit => Reactive > 0 ? AcLimit.MaxReactive : AcLimit.MinReactive;

    /// <summary>The limits that bind, and what easing each would save.</summary>
    public IEnumerable<(AcLimit Limit, double Dual)> Binding()
    {
        if (MinVoltage != 0)
            yield return (AcLimit.MinVoltage, MinVoltage);
        if (MaxVoltage != 0)
            yield return (AcLimit.MaxVoltage, MaxVoltage);
        if (HasSource && Reactive != 0)
            yield return (ReactiveLimit, Math.Abs(Reactive));
    }
}
