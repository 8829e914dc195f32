namespace Reliability.Tests.Support;

/// <summary>A made-up result to print and write.</summary>
internal static class MadeUpResults
{
    public static StudyResult WithNames(string study, string bus) =>
        new()
        {
            Name = study,
            Method = Method.CrossEntropy,
            ControlVariate = true,
            Converged = false,
            Years = 1200,
            HoursPerYear = 8736,
            Indices = All(new(10.5123, 0.4321)),
            Buses = [new("quiet", All(new(0, 0) { UpperBound = 0.0025 })), new(bus, All(new(1.0 / 3, 0.05)))],
            Areas = [new(bus, All(new(2.5, 0.1)))],
            Warnings = [$"Look at {bus}."],
            Settings = new() { Seed = 7, Threads = 2 },
            EngineVersion = "1.2.3",
            InputHash = "abc",
        };

    /// <summary>
    /// One with every section, in which the study, a bus, a branch and a unit all have the same name.
    /// </summary>
    public static StudyResult WithEverything(string name) =>
        WithNames(name, name) with
        {
            Criteria = [new("loleHoursPerYear", 2.4, Met: false, Certain: true)],
            Convergence = [new(100, new(12, 2), new(13, 2)), new(1200, new(10.5, 0.4), new(10.5, 0.4))],
            ElccMw = new(201.23, 195.4, 208.9),
            Search = new(Measure.Elcc, Metric.Lole, 10.5, 10, [new(100, new(5, 0.2)), new(250, new(14, 0.5))]),
            Sweep = [Scenario("100", 90), Scenario("200", 150)],
            System = new()
            {
                PeakLoadMw = 2850,
                EnergyMwhPerYear = 15e6,
                Units = 32,
                FirmCapacityMw = 3405,
                VariableCapacityMw = 0,
                LimitedCapacityMw = 0,
                WeatherYears = 1,
                Connections = [new(name, "quiet", name)],
            },
            Diagnosis = DiagnosisWith(name),
            Sensitivities = SensitivitiesWith(name),
            LoadSensitivities = [new(name, new(0.002, 0.0001))],
        };

    private static Diagnosis DiagnosisWith(string name)
    {
        Distribution spread = new(
            new(10, 1),
            new(40, 3),
            new(70, 9),
            new(60, 6),
            [new(1, 0.5), new(40, 0.05), new(70, 0.01)]
        );
        return new()
        {
            NormalisedEensPpm = new(0.7, 0.03),
            CostPerYear = new(12_871_000, 181_000),
            ByMonth = [.. Enumerable.Range(1, 12).Select(month => Part($"{month}", month == 12 ? 5 : 0.5))],
            ByHour = [.. Enumerable.Range(0, 24).Select(hour => Part($"{hour}", hour == 17 ? 3.6 : 0.3))],
            EensByMonthAndHour = [.. Enumerable.Range(1, 12).Select(EensByHour)],
            ByCause = [Part("generation", 8.5), Part("transmission", 2), Part("both", 0)],
            OutageSets = [new([name, "G2"], new(1, 0.1), new(4, 0.5))],
            BindingBranches = [Part(name, 2)],
            Severity = new()
            {
                Years = 1000,
                LossDaysPerYear = new(1.6, 0.05),
                HoursPerYear = spread,
                EnergyMwhPerYear = spread,
            },
            WellBeing = new(new(0.98, 0.001), new(0.0188, 0.001), new(0.0012, 0.0001)),
        };

        static RiskPart Part(string part, double eens) => new(part, new(eens / 10, 0.01), new(eens, 0.1));

        static Estimate[] EensByHour(int month) =>
            [.. Enumerable.Range(0, 24).Select(hour => new Estimate(month * hour / 8.0, 0.5))];
    }

    private static Sensitivity[] SensitivitiesWith(string name) =>
        [
            new()
            {
                Component = "noisy",
                Kind = "branch",
                Unavailability = 0.5,
                EpnsMwPerUnavailability = new(3, 2),
                EpnsMwPerRatingMw = new(0, 0),
            },
            new()
            {
                Component = "seldom out",
                Kind = "unit",
                Unavailability = 0.01,
                EpnsMwPerUnavailability = new(2, 0.1),
            },
            new()
            {
                Component = name,
                Kind = "unit",
                Unavailability = 0.1,
                EpnsMwPerUnavailability = new(0.5, 0.05),
                EpnsMwPerCapacityMw = new(-0.001, 0.0001),
            },
        ];

    private static SweepRow Scenario(string addedMw, double elccMw) =>
        new()
        {
            Values = new Dictionary<string, string> { ["addedMw"] = addedMw },
            Method = Method.Plain,
            Converged = true,
            Years = 100,
            Indices = All(new(10.5, 0.4)),
            CapacityMw = new(elccMw, elccMw - 5, elccMw + 6),
        };

    public static AdequacyIndices All(Estimate estimate) =>
        new()
        {
            Lolp = estimate,
            LoleHoursPerYear = estimate,
            EensMwhPerYear = estimate,
            EpnsMw = estimate,
            LolfPerYear = estimate,
            LoldHours = estimate,
        };
}
