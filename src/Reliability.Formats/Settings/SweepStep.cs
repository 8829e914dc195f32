namespace Reliability.Formats.Settings;

/// <summary>One step along an axis of a sweep: what the table of results calls it, and what it sets.</summary>
internal sealed record SweepStep(string Axis, string Name, IReadOnlyList<SettingValue> Values);
