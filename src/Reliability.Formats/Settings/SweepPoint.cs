namespace Reliability.Formats.Settings;

/// <summary>One scenario of a sweep as the study file gives it: a step along each axis.</summary>
internal sealed record SweepPoint(IReadOnlyList<SweepStep> Steps)
{
    /// <summary>The point that sets nothing, which is the only one of a study with no sweep.</summary>
    public static SweepPoint Origin { get; } = new([]);

    public IEnumerable<SettingValue> Values => Steps.SelectMany(step => step.Values);

    public bool Sets(Setting setting) => Values.Any(value => value.Setting == setting);

    public SweepPoint Then(SweepStep step) => new([.. Steps, step]);
}
