namespace Reliability.Core.Model;

/// <summary>A <see cref="PowerSystem"/> with numbers in place of names, ready to compute with.</summary>
/// <remarks>Every table is sorted by id, so the order of the input's rows cannot affect any result.</remarks>
internal sealed class Grid
{
    public const int NoComponent = -1;

    private readonly Dictionary<string, int> busIndex;

    /// <summary>Numbers a system. Each step reads only what the steps above it have set.</summary>
    /// <param name="system">The system.</param>
    /// <param name="loadUncertainty">
    /// The standard deviation of a factor on every demand, which is drawn once a year.
    /// </param>
    public Grid(PowerSystem system, double loadUncertainty = 0)
    {
        PowerSystem sorted = system.SortedById();
        SeriesTable series = new(sorted.WeatherYears);

        Buses = [.. sorted.Buses];
        busIndex = Buses.Index().ToDictionary(bus => bus.Item.Id, bus => bus.Index);
        PeakLoadMw = [.. Buses.Select(bus => bus.PeakLoadMw)];
        LoadSeries = [.. Buses.Select(bus => series.Number(bus.Series))];
        WholeOfBus = [.. Buses.Select(bus => IndexOfBus(bus.TierOf?.Bus ?? bus.Id))];
        WholePeakMw = SumPeaksOfWholeBuses();
        Groups = BusGroup.AllOf(Buses);

        Units = [.. sorted.Generators.SelectMany(farm => Enumerable.Repeat(UnitOf(farm, series), farm.Count))];
        Generators = [.. sorted.Generators.SelectMany(farm => farm.Members())];
        CappedPlants = [.. FindCappedPlants(sorted.EmissionCaps)];

        BaseMva = sorted.BaseMva;
        Branches = [.. sorted.Branches];
        Lines = [.. Branches.Select(LineOf)];
        Links = [.. sorted.Links.Select(LinkOf)];

        TimeLimited = [.. sorted.TimeLimited];
        Stores = [.. sorted.Stores];
        ResourceBuses = FindResourceBuses();

        Components = ComponentList.Of(sorted, Generators);
        CausesOfUnit = FindCausesOfUnits();
        PlannedComponents =
        [
            .. Enumerable.Range(0, Components.Length).Where(cause => !Components[cause].Schedule.IsEmpty),
        ];

        MwBySeries mwBySeries = new(series.Count, PeakLoadMw, LoadSeries, Units);
        Weather = [.. sorted.WeatherYears.Select((year, i) => new WeatherSeries(year, series.OfYear(i), mwBySeries))];
        YearKinds = [.. Weather.SelectMany(weather => YearKind.AllOf(weather, loadUncertainty))];
        HoursPerYear = Weather.Sum(weather => weather.Probability * weather.Hours);

        LoadBuses = [.. EveryBus.Where(HasLoad)];
        SupplyBuses = [.. Units.Select(unit => unit.Bus).Union(EveryBus.Where(Injects)).Order()];
        HasOtherSupply = FindOtherSupply();
        Layout = new DispatchLayout(this);

        HasPriorities = LoadBuses.DistinctBy(bus => Buses[bus].Priority).Count() > 1;
        HasOneLoadShape = FollowOneSeries(LoadBuses) && !LoadBuses.Any(Injects);
        IEnumerable<int> demandBuses = EveryBus.Where(bus => PeakLoadMw[bus] != 0);
        ScalesWithLoad = HasOneLoadShape && Units.All(unit => unit.IsFirm) && FollowOneSeries(demandBuses);
    }

    public Bus[] Buses { get; }

    public double[] PeakLoadMw { get; }

    /// <summary>
    /// The number, in <see cref="WeatherSeries.Series"/>, of the series that each bus's demand follows.
    /// </summary>
    public int[] LoadSeries { get; }

    /// <summary>The bus of which each bus is a tier, or else itself.</summary>
    public int[] WholeOfBus { get; }

    /// <summary>The peak load of that bus, with all its tiers.</summary>
    public double[] WholePeakMw { get; }

    public BusGroup[] Groups { get; }

    public Unit[] Units { get; }

    /// <summary>The rest of the data of each of the <see cref="Units"/>.</summary>
    public Generator[] Generators { get; }

    public CappedPlant[] CappedPlants { get; }

    public double BaseMva { get; }

    public Line[] Lines { get; }

    /// <summary>The rest of the data of each of the <see cref="Lines"/>.</summary>
    public Branch[] Branches { get; }

    public Link[] Links { get; }

    /// <summary>The ids of the lines and then of the links, as <see cref="Component.Lines"/> numbers them.</summary>
    public string[] CircuitIds() => [.. Lines.Select(line => line.Id), .. Links.Select(link => link.Id)];

    public TimeLimited[] TimeLimited { get; }

    public Store[] Stores { get; }

    /// <summary>The bus of each time-limited resource, and then of each store.</summary>
    public int[] ResourceBuses { get; }

    /// <summary>Whether what is shed now can depend on what happened before.</summary>
    public bool HasMemory => ResourceBuses.Length > 0;

    /// <summary>Whether anything fails at random.</summary>
    public bool HasRandomOutages => Components.Any(component => component.Outage is not null);

    /// <summary>Every cause of outage, in the order of <see cref="ComponentList.Of"/>.</summary>
    public Component[] Components { get; }

    /// <summary>The components that affect each unit.</summary>
    public int[][] CausesOfUnit { get; }

    /// <summary>The components that follow the calendar.</summary>
    public int[] PlannedComponents { get; }

    /// <summary>The planned outages of the firm units.</summary>
    public IEnumerable<Component> UnitMaintenance =>
        PlannedComponents.Select(plan => Components[plan]).Where(plan => plan.IsGeneration);

    public WeatherSeries[] Weather { get; }

    /// <summary>The kinds of year; a simulated year draws one.</summary>
    public YearKind[] YearKinds { get; }

    /// <summary>The mean length of a year.</summary>
    public double HoursPerYear { get; }

    public int HoursOfLongestYear => Weather.Max(weather => weather.Hours);

    /// <summary>The mean energy that the loads demand in a year.</summary>
    public double EnergyMwhPerYear => Weather.Sum(weather => weather.Probability * weather.LoadMw.Sum());

    /// <summary>The mean number of failures and repairs in a year. Each failure has its repair.</summary>
    public double SwitchesPerYear => Components.Sum(cause => 2 * cause.FailuresPerHour) * HoursPerYear;

    /// <summary>The buses that have load in some hour.</summary>
    public int[] LoadBuses { get; }

    /// <summary>The buses that have a unit, or a negative demand in some hour.</summary>
    public int[] SupplyBuses { get; }

    public DispatchLayout Layout { get; }

    /// <summary>
    /// Whether power can enter each bus other than from firm units and lines: from a unit that follows a series, a
    /// negative demand or a link.
    /// </summary>
    public bool[] HasOtherSupply { get; }

    /// <summary>Whether the load buses differ in priority.</summary>
    public bool HasPriorities { get; }

    /// <summary>Whether each bus has the same share of the total load in every hour.</summary>
    public bool HasOneLoadShape { get; }

    /// <summary>Whether the total load is all that tells one hour from another.</summary>
    public bool ScalesWithLoad { get; }

    /// <summary>Whether everything stands at one bus, so that no network model can matter.</summary>
    public bool IsCopperPlate => LoadBuses.Union(SupplyBuses).Union(ResourceBuses).Count() <= 1;

    /// <summary>How many places have indices: the buses, and then the groups.</summary>
    public int PlaceCount => Buses.Length + Groups.Length;

    private IEnumerable<int> EveryBus => Enumerable.Range(0, Buses.Length);

    /// <summary>The weather year and the hour of the highest load, with no step of load uncertainty.</summary>
    public (YearKind YearKind, int Hour) Peak()
    {
        WeatherSeries weather = Weather.MaxBy(year => year.LoadMw.Max())!;
        int hour = Array.IndexOf(weather.LoadMw, weather.LoadMw.Max());
        return (new(weather, LoadFactor: 1, Probability: 1), hour);
    }

    public int IndexOfBus(string id) => busIndex[id];

    /// <summary>Each component's number in another grid, or <see cref="NoComponent"/> if that lacks it.</summary>
    public int[] ComponentNumbersIn(Grid other)
    {
        if (other == this)
            return [.. Enumerable.Range(0, Components.Length)];

        Dictionary<string, int> numbers = other.Components.Index().ToDictionary(own => own.Item.Name, own => own.Index);
        return [.. Components.Select(component => numbers.GetValueOrDefault(component.Name, NoComponent))];
    }

    /// <summary>The chance that all of some components are down at random.</summary>
    public double ChanceAllDown(IEnumerable<int> components) =>
        components.Aggregate(1.0, (chance, component) => chance * Components[component].Unavailability);

    /// <summary>Whether a bus's demand is negative in some hour.</summary>
    public bool Injects(int bus) => Weather.Any(weather => weather.TakesSign(LoadSeries[bus], -PeakLoadMw[bus]));

    public int[] BusesOfPlace(int place) => place < Buses.Length ? [place] : Groups[place - Buses.Length].Buses;

    /// <summary>A key that is equal for components whose outages have the same effect.</summary>
    public object Likeness(int component)
    {
        Component cause = Components[component];
        if (cause.IsGeneration)
        {
            Unit namelessUnit = Units[cause.Unit] with { Id = "" };

            // What a capped plant can give depends on each of its units' own emissions.
            bool isCapped = CappedPlants.Any(plant => plant.Units.Contains(cause.Unit));
            Generator own = Generators[cause.Unit];
            string emissions = isCapped ? $"{own.Plant}: {string.Join(' ', own.Emissions)}" : "";
            return (namelessUnit, cause.LostMw, own.Reactive, emissions);
        }

        // Links are numbered after the lines.
        if (cause.Lines is [int line] && line < Lines.Length)
        {
            Line namelessLine = Lines[line] with { Id = "" };
            return (namelessLine, Branches[line].Tap, Branches[line].Ac);
        }

        // Any other component is like no other.
        return component;
    }

    private double[] SumPeaksOfWholeBuses()
    {
        ILookup<int, double> peaksMwOfWhole = EveryBus.ToLookup(bus => WholeOfBus[bus], bus => PeakLoadMw[bus]);
        return [.. WholeOfBus.Select(whole => peaksMwOfWhole[whole].Sum())];
    }

    private Unit UnitOf(Generator generator, SeriesTable series)
    {
        int seriesNumber = generator.Series is null
            ? Unit.Firm
            : series.Number(generator.Series, generator.Maintenance);
        return new Unit(generator.Id, IndexOfBus(generator.Bus), generator.CapacityMw, seriesNumber);
    }

    private Line LineOf(Branch branch) =>
        new(
            branch.Id,
            IndexOfBus(branch.From),
            IndexOfBus(branch.To),
            MwPerRadian: BaseMva / (branch.ReactancePu * branch.Tap),
            ShiftRadians: double.DegreesToRadians(branch.ShiftDegrees),
            branch.RatingMw
        );

    private Link LinkOf(DcLink link) =>
        new(link.Id, IndexOfBus(link.From), IndexOfBus(link.To), link.MinMw, link.MaxMw);

    /// <summary>The plants that have both caps and units.</summary>
    private IEnumerable<CappedPlant> FindCappedPlants(IEnumerable<EmissionCap> caps)
    {
        IEnumerable<int> everyUnit = Enumerable.Range(0, Units.Length);
        ILookup<string, int> unitsOfPlant = everyUnit.ToLookup(unit => Generators[unit].Plant ?? Units[unit].Id);
        foreach (IGrouping<string, EmissionCap> capsOfPlant in caps.GroupBy(cap => cap.Plant))
        {
            int[] units = [.. unitsOfPlant[capsOfPlant.Key]];
            if (units.Length > 0)
                yield return new CappedPlant(units, [.. units.Select(unit => Generators[unit])], [.. capsOfPlant]);
        }
    }

    private int[] FindResourceBuses() =>
        [.. TimeLimited.Select(resource => IndexOfBus(resource.Bus)), .. Stores.Select(store => IndexOfBus(store.Bus))];

    private int[][] FindCausesOfUnits()
    {
        ILookup<int, int> causes = Enumerable.Range(0, Components.Length).ToLookup(cause => Components[cause].Unit);
        return [.. Enumerable.Range(0, Units.Length).Select(unit => causes[unit].ToArray())];
    }

    private bool[] FindOtherSupply()
    {
        bool[] hasOtherSupply = [.. EveryBus.Select(Injects)];
        foreach (Unit unit in Units.Where(unit => !unit.IsFirm))
            hasOtherSupply[unit.Bus] = true;
        foreach (Link link in Links)
        {
            hasOtherSupply[link.From] = true;
            hasOtherSupply[link.To] = true;
        }
        return hasOtherSupply;
    }

    private bool HasLoad(int bus) => Weather.Any(weather => weather.TakesSign(LoadSeries[bus], PeakLoadMw[bus]));

    private bool FollowOneSeries(IEnumerable<int> buses) => buses.DistinctBy(bus => LoadSeries[bus]).Count() <= 1;
}
