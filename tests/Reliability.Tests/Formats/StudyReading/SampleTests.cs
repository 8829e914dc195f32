using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.StudyReading;

public class SampleTests
{
    [Theory]
    [InlineData("rts79", Method.CrossEntropy, 24, 32, 38, 3405, 2850)]
    [InlineData("rbts", Method.Auto, 6, 11, 9, 240, 185)]
    public void A_sample_has_its_published_size(
        string name,
        Method method,
        int buses,
        int units,
        int branches,
        double capacityMw,
        double peakMw
    )
    {
        Study study = StudyFile.Load(Repository.Sample(name));
        PowerSystem system = study.System;

        Assert.Equal(method, study.Settings.Method);
        Assert.Equal((buses, units, branches), (system.Buses.Length, system.Generators.Length, system.Branches.Length));
        Assert.Equal(capacityMw, system.Generators.Sum(unit => unit.CapacityMw));
        Assert.Equal(peakMw, system.Buses.Sum(bus => bus.PeakLoadMw));
        Assert.Equal(8736, Assert.Single(system.WeatherYears).Hours);
        Assert.Empty(study.Warnings);
    }

    [Theory]
    [
        InlineData(5, false, Growth.Uniform),
        InlineData(6, true, Growth.Uniform),
        InlineData(7, false, Growth.Peak),
        InlineData(8, true, Growth.Peak)
    ]
    public void A_thesis_table_of_capacities_has_three_sizes_at_six_durations(
        int table,
        bool isContinuous,
        Growth growth
    ) =>
        Assert.Equal(
            from mw in new double?[] { 200, 400, 800 }
            from hours in new double?[] { 4, 8, 12, 16, 20, 24 }
            select (mw, hours, (bool?)isContinuous, (Growth?)growth),
            Thesis(table)
                .Select(settings => (settings.AddedMw, settings.AddedHours, settings.Continuous, settings.Growth))
        );

    [Fact]
    public void The_thesis_tables_of_risk_have_three_cases_by_two_methods()
    {
        Assert.Equal(
            [2850, 3150, 2550, 2850, 3150, 2550],
            Thesis(3).Select(settings => Math.Round(2850 * settings.LoadScale, 9))
        );
        Assert.Equal([1, 1.25, 2, 1, 1.25, 2], Thesis(4).Select(settings => settings.OutageScale));
    }

    [Fact]
    public void The_island_has_wind_and_sun_in_three_weather_years()
    {
        Study study = StudyFile.Load(Repository.Sample("island"));

        Assert.Equal(
            [("calm", 0.25, 8760), ("normal", 0.5, 8760), ("windy", 0.25, 8760)],
            study.System.WeatherYears.Select(year => (year.Name, year.Probability, year.Hours))
        );
        Assert.Equal(
            ["Wind", "Solar"],
            study.System.Generators.Where(unit => unit.Series is not null).Select(unit => unit.Id)
        );
        Assert.Empty(study.Warnings);
    }

    [Theory]
    [InlineData("rts79", 24)]
    [InlineData("rts96", 73)]
    [InlineData("activsg500", 500)]
    [InlineData("activsg2000", 2000)]
    public void A_folder_of_four_tables_loads_as_it_is(string name, int buses)
    {
        Study study = StudyFile.Load(Repository.Shared($"cases/{name}"));

        Assert.Equal((name, buses), (study.Name, study.System.Buses.Length));
        Assert.All(study.Warnings, warning =>
            Assert.Matches("planned maintenance is not modelled|^load_.*is not read", warning)
        );
    }

    private static IEnumerable<StudySettings> Thesis(int table) =>
        StudyFile.Load(Repository.Sample($"thesis/table-{table}.json")).Sweep.Select(scenario => scenario.Settings);
}
