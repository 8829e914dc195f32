using Reliability.Library.Building;

namespace Reliability;

/// <summary>Builds a study in memory, from the same tables and with the same checks as a study in files.</summary>
/// <remarks>
/// A method that adds equipment takes the columns that its table requires, and any other column is set on the row that
/// it returns. Things may be added in any order, since nothing is checked before <see cref="Build"/>. A builder is not
/// safe to change from several threads at once.
/// </remarks>
public sealed class StudyBuilder
{
    private readonly string name;
    private readonly OrderedDictionary<string, DraftTable> tables = [];

    /// <summary>Starts a study that has no equipment.</summary>
    /// <param name="name">The title of its results.</param>
    /// <exception cref="ArgumentException">The name is null or blank.</exception>
    public StudyBuilder(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        this.name = name;
    }

    /// <summary>How the study is to be run. They decide which data it needs, so set them before building it.</summary>
    public StudySettings Settings
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    } = new();

    /// <summary>The most that system indices may be, by their keys in a result, such as loleHoursPerYear.</summary>
    public IDictionary<string, double> Criteria { get; } = new OrderedDictionary<string, double>();

    /// <summary>The base of the impedances that are given per unit, in MVA. By default it is 100.</summary>
    public double BaseMva { get; set; } = 100;

    /// <summary>Whether to assume typical outage data, with a warning, for whatever has none.</summary>
    public bool TypicalOutages { get; set; }

    /// <summary>Adds a row to the table buses.</summary>
    /// <param name="id">What equipment calls the bus.</param>
    /// <param name="peakLoadMw">The load that a load series multiplies. A negative load is an injection.</param>
    /// <returns>The row, on which to set other columns, such as area and priority.</returns>
    public RowBuilder AddBus(string id, double peakLoadMw)
    {
        ArgumentNullException.ThrowIfNull(id);
        return AddRow("buses").Set("bus", id).Set("peak_load_mw", peakLoadMw);
    }

    /// <summary>Adds a generating unit, as a row of the table generators.</summary>
    /// <param name="id">The unit's id.</param>
    /// <param name="bus">The id of its bus.</param>
    /// <param name="capacityMw">Its size.</param>
    /// <returns>The row, on which to set outage data and other columns, such as count and series.</returns>
    public RowBuilder AddGenerator(string id, string bus, double capacityMw) =>
        AddAtBus("generators", id, bus).Set("capacity_mw", capacityMw);

    /// <summary>Adds a line or a transformer, as a row of the table branches.</summary>
    /// <param name="id">The branch's id.</param>
    /// <param name="fromBus">The id of the bus at one end.</param>
    /// <param name="toBus">The id of the bus at the other.</param>
    /// <param name="reactancePu">Its reactance, on <see cref="BaseMva"/>.</param>
    /// <param name="ratingMva">The limit on its flow, or 0 for no limit.</param>
    /// <returns>The row, on which to set outage data and other columns, such as tap and short_term_mva.</returns>
    public RowBuilder AddBranch(string id, string fromBus, string toBus, double reactancePu, double ratingMva) =>
        AddBetweenBuses("branches", id, fromBus, toBus).Set("x_pu", reactancePu).Set("rating_mva", ratingMva);

    /// <summary>Adds a lossless, controllable DC link, as a row of the table links.</summary>
    /// <param name="id">The link's id.</param>
    /// <param name="fromBus">The id of the bus that a positive flow leaves.</param>
    /// <param name="toBus">The id of the bus that it reaches.</param>
    /// <param name="maxMw">The most that it carries: either way, unless the column min_mw is set.</param>
    /// <returns>The row, on which to set outage data and other columns.</returns>
    public RowBuilder AddLink(string id, string fromBus, string toBus, double maxMw) =>
        AddBetweenBuses("links", id, fromBus, toBus).Set("max_mw", maxMw);

    /// <summary>Adds a store, as a row of the table storage.</summary>
    /// <param name="id">The store's id.</param>
    /// <param name="bus">The id of its bus.</param>
    /// <param name="dischargeMw">The most that it gives, and draws too unless the column charge_mw is set.</param>
    /// <param name="energyMwh">What it can give from full.</param>
    /// <returns>The row, on which to set outage data and other columns, such as efficiency.</returns>
    public RowBuilder AddStore(string id, string bus, double dischargeMw, double energyMwh) =>
        AddAtBus("storage", id, bus).Set("discharge_mw", dischargeMw).Set("energy_mwh", energyMwh);

    /// <summary>Adds an empty row to any table that a study file can have.</summary>
    /// <param name="table">The table's name, such as derates or weather_years.</param>
    /// <returns>The row, on which to set its columns.</returns>
    public RowBuilder AddRow(string table)
    {
        ArgumentNullException.ThrowIfNull(table);
        return new(TableNamed(table).AddRow());
    }

    /// <summary>Adds a series to the table load, which has one year.</summary>
    /// <param name="column">
    /// The series' name and unit: load_pu or load_mw for every bus, or such as area_North_mw or bus_7_pu for some.
    /// </param>
    /// <param name="hourly">The value in each hour of the year. The values are copied.</param>
    public void AddLoad(string column, IEnumerable<double> hourly) => AddSeries("load", column, hourly, null);

    /// <summary>Adds one weather year of a series to the table load.</summary>
    /// <param name="column">The series' name and unit, such as load_pu. It is needed in every weather year.</param>
    /// <param name="hourly">The value in each hour of that year. The values are copied.</param>
    /// <param name="weatherYear">The year's name.</param>
    public void AddLoad(string column, IEnumerable<double> hourly, string weatherYear)
    {
        ArgumentNullException.ThrowIfNull(weatherYear);
        AddSeries("load", column, hourly, weatherYear);
    }

    /// <summary>Adds a series of wind, sun or water to the table availability, which has one year.</summary>
    /// <param name="column">
    /// The series' name and unit, such as solar_pu, river_mw or wind_ms. A unit follows the series that its column
    /// series names, or else the one that has its id as its name.
    /// </param>
    /// <param name="hourly">The value in each hour of the year. The values are copied.</param>
    public void AddAvailability(string column, IEnumerable<double> hourly) =>
        AddSeries("availability", column, hourly, null);

    /// <summary>Adds one weather year of a series of wind, sun or water to the table availability.</summary>
    /// <param name="column">The series' name and unit, such as solar_pu. It is needed in every weather year.</param>
    /// <param name="hourly">The value in each hour of that year. The values are copied.</param>
    /// <param name="weatherYear">The year's name.</param>
    public void AddAvailability(string column, IEnumerable<double> hourly, string weatherYear)
    {
        ArgumentNullException.ThrowIfNull(weatherYear);
        AddSeries("availability", column, hourly, weatherYear);
    }

    /// <summary>Checks everything, and gives the study. Later changes to the builder do not affect it.</summary>
    /// <exception cref="InvalidStudyException">Lists every problem, each with its table, row and column.</exception>
    public Study Build()
    {
        DraftStudy draft = new()
        {
            Name = name,
            Settings = Settings,
            Criteria = Criteria,
            BaseMva = BaseMva,
            TypicalOutages = TypicalOutages,
            Tables = tables,
        };
        return draft.Read();
    }

    private RowBuilder AddAtBus(string table, string id, string bus)
    {
        ArgumentNullException.ThrowIfNull(id);
        ArgumentNullException.ThrowIfNull(bus);
        return AddRow(table).Set("id", id).Set("bus", bus);
    }

    private RowBuilder AddBetweenBuses(string table, string id, string fromBus, string toBus)
    {
        ArgumentNullException.ThrowIfNull(id);
        ArgumentNullException.ThrowIfNull(fromBus);
        ArgumentNullException.ThrowIfNull(toBus);
        return AddRow(table).Set("id", id).Set("from", fromBus).Set("to", toBus);
    }

    private void AddSeries(string table, string column, IEnumerable<double> hourly, string? weatherYear)
    {
        ArgumentNullException.ThrowIfNull(column);
        ArgumentNullException.ThrowIfNull(hourly);
        double[] values = [.. hourly];
        TableNamed(table).AddSeries(column, values, weatherYear?.Trim());
    }

    private DraftTable TableNamed(string table)
    {
        tables.TryAdd(table, new DraftTable());
        return tables[table];
    }
}
