using Reliability.Core.Model;
using Reliability.Formats.Settings;
using Reliability.Formats.StudyReading;
using Reliability.Formats.SystemTables.Times;

namespace Reliability.Formats.StudyWriting;

/// <summary>A made-up system of three buses, to edit into a real one.</summary>
internal static class StarterStudy
{
    public static StudyInput Create(string name)
    {
        PowerSystem system = new()
        {
            Buses = [new("North", PeakLoadMw: 20), new("Town", PeakLoadMw: 110), new("Port", PeakLoadMw: 50)],
            Generators =
            [
                Unit("Hydro1", "North", capacityMw: 50, mttfHours: 1980, mttrHours: 20),
                Unit("Hydro2", "North", capacityMw: 50, mttfHours: 1980, mttrHours: 20),
                Unit("Steam", "Port", capacityMw: 76, mttfHours: 1960, mttrHours: 40),
                Unit("Gas1", "Town", capacityMw: 40, mttfHours: 950, mttrHours: 50),
                Unit("Gas2", "Town", capacityMw: 20, mttfHours: 450, mttrHours: 50),
            ],
            Branches = [Line("L1", "North", "Town"), Line("L2", "North", "Port"), Line("L3", "Port", "Town")],
            WeatherYears = [WeatherYear.OfLoad(Enumerable.Range(0, YearLength.CommonHours).Select(LoadPu))],
        };
        SettingValue[] settings = [Set("method", "auto"), Set("network", "dc"), Set("cov", "0.02")];
        return new StudyInput(new Study(name, system)) { GivenSettings = settings };
    }

    private static Generator Unit(string id, string bus, double capacityMw, double mttfHours, double mttrHours) =>
        new(id, bus, capacityMw) { Outage = new OutageModel(mttfHours, mttrHours) };

    private static Branch Line(string id, string from, string to) =>
        new(id, from, to, ReactancePu: 0.1)
        {
            RatingMw = 50,
            Outage = OutageModel.FromRate(failuresPerYear: 1, repairHours: 10),
        };

    private static SettingValue Set(string key, string text) => new(SettingCatalogue.Named(key), text, Place: default);

    /// <summary>Highest in winter, and in the afternoon.</summary>
    private static double LoadPu(int hour)
    {
        const int PeakHourOfDay = 16;
        const double HalfYearHours = YearLength.CommonHours / 2.0;
        const double HalfDayHours = Calendar.HoursPerDay / 2.0;

        double seasonal = 0.88 + 0.12 * double.CosPi(hour / HalfYearHours);
        double daily = 0.8 + 0.2 * double.CosPi((hour - PeakHourOfDay) / HalfDayHours);
        return Math.Round(seasonal * daily, digits: 3);
    }
}
