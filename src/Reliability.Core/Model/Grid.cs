using System.Globalization;

namespace Reliability.Core.Model;

/// <summary>A <see cref="PowerSystem"/> with numbers for names, ready to compute with.</summary>
/// <remarks>Every table is sorted by id, so the order of the input's rows cannot reach any result.</remarks>
internal sealed class Grid
{
    // The usual seven steps of a normal distribution, from -3 to +3 standard deviations.
    private static readonly double[] ForecastSteps = [0.006, 0.061, 0.242, 0.382, 0.242, 0.061, 0.006];

    private readonly Dictionary<string, int> busIndex;

    /// <param name="system">The system.</param>
    /// <param name="loadUncertainty">The standard deviation of a factor on every demand, which is drawn once a year.</param>
    public Grid(PowerSystem system, double loadUncertainty = 0)
    {
        Buses = ById(system.Buses, bus => bus.Id);
        busIndex = Buses.Index().ToDictionary(bus => bus.Item.Id, bus => bus.Index);
        Generator[] generators = ById(system.Generators, unit => unit.Id);
        Branch[] branches = ById(system.Branches, branch => branch.Id);
        DcLink[] links = ById(system.Links, link => link.Id);
        WeatherYear[] years = ById(system.WeatherYears, year => year.Name);
        SeriesTable series = new(years);

        PeakLoadMw = [.. Buses.Select(bus => bus.PeakLoadMw)];
        LoadSeries = [.. Buses.Select(bus => series.Number(bus.Series))];
        WholeOfBus = [.. Buses.Select(bus => busIndex[bus.TierOf?.Bus ?? bus.Id])];
        ILookup<int, double> peaksOfWholes = WholeOfBus.Zip(PeakLoadMw).ToLookup(bus => bus.First, bus => bus.Second);
        WholePeakMw = [.. WholeOfBus.Select(whole => peaksOfWholes[whole].Sum())];
        Groups =
        [
            .. GroupBy(GroupKind.Area, bus => bus.Area),
            .. GroupBy(GroupKind.WholeBus, bus => bus.TierOf?.Bus),
            .. GroupBy(GroupKind.Tier, bus => bus.TierOf?.Tier.ToString(CultureInfo.InvariantCulture)),
        ];
        Units =
        [
            .. generators.SelectMany(unit =>
                Enumerable.Repeat(
                    new Unit(
                        unit.Id,
                        busIndex[unit.Bus],
                        unit.CapacityMw,
                        unit.Series is null ? Unit.Firm : series.Number(unit.Series, unit.Maintenance)
                    ),
                    unit.Count
                )
            ),
        ];
        Lines =
        [
            .. branches.Select(branch => new Line(
                branch.Id,
                busIndex[branch.From],
                busIndex[branch.To],
                system.BaseMva / (branch.ReactancePu * branch.Tap),
                double.DegreesToRadians(branch.ShiftDegrees),
                branch.RatingMw
            )),
        ];
        Links =
        [
            .. links.Select(link => new Link(link.Id, busIndex[link.From], busIndex[link.To], link.MinMw, link.MaxMw)),
        ];
        (TimeLimited, Stores) = (
            ById(system.TimeLimited, resource => resource.Id),
            ById(system.Stores, store => store.Id)
        );
        ResourceBuses =
        [
            .. TimeLimited
                .Select(resource => resource.Bus)
                .Concat(Stores.Select(store => store.Bus))
                .Select(IndexOfBus),
        ];

        // The first of a farm keeps its name, so that adding to a farm leaves the histories of the rest alone.
        Generator[] members =
        [
            .. generators.SelectMany(farm =>
                Enumerable.Range(1, farm.Count).Select(k => k == 1 ? farm : farm with { Id = $"{farm.Id}\t{k}" })
            ),
        ];
        (BaseMva, Generators, Branches) = (system.BaseMva, members, branches);
        Components = ComponentList.Of(
            members,
            branches,
            links,
            ById(system.CommonModes, mode => mode.Id),
            TimeLimited,
            Stores
        );
        ILookup<string, int> plants = Enumerable
            .Range(0, Units.Length)
            .ToLookup(unit => members[unit].Plant ?? Units[unit].Id);
        CappedPlants =
        [
            .. ById(system.EmissionCaps, cap => $"{cap.Plant}\t{cap.Pollutant}")
                .GroupBy(cap => cap.Plant)
                .Where(caps => plants.Contains(caps.Key))
                .Select(caps => new CappedPlant(
                    [.. plants[caps.Key]],
                    [.. plants[caps.Key].Select(unit => members[unit])],
                    [.. caps]
                )),
        ];
        ILookup<int, int> causes = Enumerable.Range(0, Components.Length).ToLookup(c => Components[c].Unit);
        CausesOfUnit = [.. Units.Select((_, unit) => causes[unit].ToArray())];
        Scheduled = [.. Enumerable.Range(0, Components.Length).Where(c => !Components[c].Schedule.IsEmpty)];

        Weather = [.. years.Select((year, i) => new WeatherSeries(this, year, series.OfYear(i)))];
        YearKinds =
        [
            .. Weather.SelectMany(weather =>
                loadUncertainty == 0
                    ? [new YearKind(weather, 1, weather.Probability)]
                    : ForecastSteps.Select(
                        (chance, step) =>
                            new YearKind(weather, 1 + (step - 3) * loadUncertainty, weather.Probability * chance)
                    )
            ),
        ];
        HoursPerYear = Weather.Sum(weather => weather.Probability * weather.Hours);

        IEnumerable<int> everyBus = Enumerable.Range(0, Buses.Length);
        HashSet<int> unitBuses = [.. Units.Select(unit => unit.Bus)];
        LoadBuses =
        [
            .. everyBus.Where(bus => Weather.Any(weather => weather.TakesSign(LoadSeries[bus], PeakLoadMw[bus]))),
        ];
        SupplyBuses = [.. everyBus.Where(bus => unitBuses.Contains(bus) || Injects(bus))];
        Layout = new(this);
        HasOtherSupply = [.. everyBus.Select(Injects)];
        foreach (
            int bus in Units
                .Where(unit => !unit.IsFirm)
                .Select(unit => unit.Bus)
                .Concat(Links.SelectMany(link => new[] { link.From, link.To }))
        )
            HasOtherSupply[bus] = true;
        HasPriorities = LoadBuses.DistinctBy(bus => Buses[bus].Priority).Count() > 1;
        HasOneLoadShape = LoadBuses.DistinctBy(bus => LoadSeries[bus]).Count() <= 1 && !LoadBuses.Any(Injects);
        ScalesWithLoad =
            HasOneLoadShape
            && Units.All(unit => unit.IsFirm)
            && everyBus.Where(bus => PeakLoadMw[bus] != 0).DistinctBy(bus => LoadSeries[bus]).Count() <= 1;
    }

    public Bus[] Buses { get; }

    public double[] PeakLoadMw { get; }

    public int[] LoadSeries { get; }

    /// <summary>The bus of which each bus is a tier, or else itself.</summary>
    public int[] WholeOfBus { get; }

    /// <summary>The peak load of that bus, with all its tiers.</summary>
    public double[] WholePeakMw { get; }

    public BusGroup[] Groups { get; }

    public Unit[] Units { get; }

    /// <summary>The rest of the data of each of the <see cref="Units"/>.</summary>
    public Generator[] Generators { get; }

    public Line[] Lines { get; }

    /// <summary>The rest of the data of each of the <see cref="Lines"/>.</summary>
    public Branch[] Branches { get; }

    public double BaseMva { get; }

    public Link[] Links { get; }

    public CappedPlant[] CappedPlants { get; }

    public TimeLimited[] TimeLimited { get; }

    public Store[] Stores { get; }

    /// <summary>The bus of each time-limited resource, and then of each store.</summary>
    public int[] ResourceBuses { get; }

    /// <summary>Whether what is shed now can depend on what happened before.</summary>
    public bool HasMemory => ResourceBuses.Length > 0;

    /// <summary>In the order of <see cref="ComponentList.Of"/>.</summary>
    public Component[] Components { get; }

    /// <summary>The components that affect each unit.</summary>
    public int[][] CausesOfUnit { get; }

    /// <summary>The components that follow the calendar.</summary>
    public int[] Scheduled { get; }

    public WeatherSeries[] Weather { get; }

    /// <summary>The kinds of year; a simulated year draws one.</summary>
    public YearKind[] YearKinds { get; }

    /// <summary>The mean length of a year.</summary>
    public double HoursPerYear { get; }

    /// <summary>The mean energy that the loads demand in a year.</summary>
    public double EnergyMwhPerYear => Weather.Sum(weather => weather.Probability * weather.LoadMw.Sum());

    /// <summary>The mean number of failures and repairs in a year.</summary>
    public double SwitchesPerYear =>
        Components.Sum(c => c.Outage is null ? 0 : 2 * c.Unavailability / c.Outage.MttrHours) * HoursPerYear;

    /// <summary>The buses that have load in some hour.</summary>
    public int[] LoadBuses { get; }

    /// <summary>The buses that have a unit, or a negative demand in some hour.</summary>
    public int[] SupplyBuses { get; }

    public DispatchLayout Layout { get; }

    /// <summary>Whether power can enter each bus other than from firm units and lines: from a series, a negative demand or a link.</summary>
    public bool[] HasOtherSupply { get; }

    public bool HasPriorities { get; }

    /// <summary>Whether each bus has the same share of the total load in every hour.</summary>
    public bool HasOneLoadShape { get; }

    /// <summary>Whether the total load is all that tells one hour from another.</summary>
    public bool ScalesWithLoad { get; }

    /// <summary>Whether everything stands at one bus, so that no network model can matter.</summary>
    public bool IsCopperPlate => LoadBuses.Union(SupplyBuses).Union(ResourceBuses).Count() <= 1;

    /// <summary>How many places have indices: the buses, and then the groups.</summary>
    public int Places => Buses.Length + Groups.Length;

    /// <summary>The weather year and the hour of the highest load, with no step of load uncertainty.</summary>
    public (YearKind YearKind, int Hour) Peak()
    {
        WeatherSeries weather = Weather.MaxBy(year => year.LoadMw.Max())!;
        int hour = Array.IndexOf(weather.LoadMw, weather.LoadMw.Max());
        return (new(weather, LoadFactor: 1, Probability: 1), hour);
    }

    public int IndexOfBus(string id) => busIndex[id];

    /// <summary>Whether a bus's demand is negative in some hour.</summary>
    public bool Injects(int bus) => Weather.Any(weather => weather.TakesSign(LoadSeries[bus], -PeakLoadMw[bus]));

    public int[] BusesOfPlace(int place) => place < Buses.Length ? [place] : Groups[place - Buses.Length].Buses;

    /// <summary>Equal for components whose outages have the same effect.</summary>
    public object Likeness(int index) =>
        Components[index] switch
        {
            { IsGeneration: true } cause => (
                Units[cause.Unit] with
                {
                    Id = "",
                },
                cause.LostMw,
                Generators[cause.Unit].Reactive
            ),
            { Lines: [int line] } when line < Lines.Length => (
                Lines[line] with
                {
                    Id = "",
                },
                Branches[line].Tap,
                Branches[line].Ac
            ),
            _ => index,
        };

    private IEnumerable<BusGroup> GroupBy(GroupKind kind, Func<Bus, string?> name) =>
        Buses
            .Index()
            .Where(bus => name(bus.Item) is not null)
            .GroupBy(bus => name(bus.Item)!, bus => bus.Index)
            .OrderBy(group => group.Key, StringComparer.Ordinal)
            .Select(group => new BusGroup(kind, group.Key, [.. group]));

    private static T[] ById<T>(IEnumerable<T> rows, Func<T, string> id) =>
        [.. rows.OrderBy(id, StringComparer.Ordinal)];
}
