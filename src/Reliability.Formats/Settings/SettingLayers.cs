using Reliability.Formats.Problems;

namespace Reliability.Formats.Settings;

/// <summary>Sound values of settings, each laid over those before it, so that the last value of a key wins.</summary>
internal sealed class SettingLayers(IReadOnlyList<SettingValue> values)
{
    public StudySettings Settings { get; } =
        values.Aggregate(new StudySettings(), (settings, value) => value.Setting.Apply(settings, value.Text));

    /// <summary>The value that won, of each setting that was given.</summary>
    public IEnumerable<SettingValue> Winners =>
        values.GroupBy(value => value.Setting.Key).Select(rivals => rivals.Last());

    /// <summary>The value that won; null if the setting was not given.</summary>
    public SettingValue? this[string key] => values.LastOrDefault(value => value.Setting.Key == key);

    /// <summary>Where to report a problem with a setting.</summary>
    public InputPlace PlaceOf(string key) => this[key]?.Place ?? new InputPlace(null, Key: key);

    /// <summary>These layers with more values laid over them.</summary>
    public SettingLayers OverlaidWith(IEnumerable<SettingValue> more) => new([.. values, .. more]);
}
