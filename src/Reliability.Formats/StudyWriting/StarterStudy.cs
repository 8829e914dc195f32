using Reliability.Core.Model;
using Reliability.Formats.Settings;
using Reliability.Formats.StudyReading;

namespace Reliability.Formats.StudyWriting;

/// <summary>A made-up system of three buses, to edit into a real one.</summary>
internal static class StarterStudy
{
    public static StudyInput Create(string name)
    {
        PowerSystem system = new()
        {
            Buses = [new("North", 20), new("Town", 110), new("Port", 50)],
            Generators =
            [
                Unit("Hydro1", "North", 50, new(1980, 20)),
                Unit("Hydro2", "North", 50, new(1980, 20)),
                Unit("Steam", "Port", 76, new(1960, 40)),
                Unit("Gas1", "Town", 40, new(950, 50)),
                Unit("Gas2", "Town", 20, new(450, 50)),
            ],
            Branches = [Line("L1", "North", "Town"), Line("L2", "North", "Port"), Line("L3", "Port", "Town")],
            WeatherYears = [WeatherYear.OfLoad(Enumerable.Range(0, 8760).Select(LoadPu))],
        };
        SettingValue[] settings = [Set("method", "auto"), Set("network", "dc"), Set("cov", "0.02")];
        return new StudyInput(
            new Study(name, system),
            null,
            false,
            new([], new HashSet<string>(), new Dictionary<string, double>(), new HashSet<string>(), []),
            settings
        );
    }

    private static Generator Unit(string id, string bus, double mw, OutageModel outage) =>
        new(id, bus, mw) { Outage = outage };

    private static Branch Line(string id, string from, string to) =>
        new(id, from, to, 0.1) { RatingMw = 50, Outage = OutageModel.FromRate(1, 10) };

    private static SettingValue Set(string key, string text) =>
        new(Setting.All.Single(setting => setting.Key == key), text, default);

    /// <summary>Highest in winter, and in the afternoon.</summary>
    private static double LoadPu(int hour) =>
        Math.Round((0.88 + 0.12 * double.CosPi(hour / 4380.0)) * (0.8 + 0.2 * double.CosPi((hour - 16) / 12.0)), 3);
}
