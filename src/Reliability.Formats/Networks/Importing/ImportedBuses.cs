using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;
using static System.FormattableString;

namespace Reliability.Formats.Networks.Importing;

/// <summary>The buses of a system that is being read, with the demand and the shunts gathered at each.</summary>
internal sealed class ImportedBuses
{
    private readonly OrderedDictionary<string, ListedBus> entries = [];
    private int countInService;

    private IEnumerable<ListedBus> EntriesInService => entries.Values.Where(entry => !entry.IsIsolated);

    /// <summary>The buses that are not isolated, in the order of the file.</summary>
    public ImmutableArray<Bus> InService() => [.. EntriesInService.Select(entry => entry.Bus)];

    /// <summary>The nominal voltage of each of those that states one.</summary>
    public ImmutableDictionary<string, double> StatedKv() =>
        EntriesInService.Where(entry => entry.Kv > 0).ToImmutableDictionary(entry => entry.Bus.Id, entry => entry.Kv);

    public bool Lists(string bus) => entries.ContainsKey(bus);

    /// <summary>The nominal voltage, or 0 if the file does not say.</summary>
    public double KvOf(string bus) => entries[bus].Kv;

    public string? AreaOf(string bus) => entries[bus].Bus.Area;

    public InputPlace PlaceOf(string bus) => entries[bus].Place;

    public bool IsIsolated(string bus) => entries[bus].IsIsolated;

    /// <summary>The id of the bus that a field names, which must be listed.</summary>
    public string NamedBy(NetworkRecord record, RecordColumn column)
    {
        string bus = record.Id(column);
        if (!Lists(bus))
            throw record.Fault(column, $"there is no bus {bus} in the bus data.");
        return bus;
    }

    public void Add(InputPlace place, Bus bus, double kv, bool isIsolated = false)
    {
        if (!entries.TryAdd(bus.Id, new ListedBus(bus, place, kv, isIsolated)))
            throw new MalformedFileException(place, $"bus {bus.Id} is already on line {entries[bus.Id].Place.Line}.");

        if (!isIsolated)
            countInService++;
        if (countInService > InputLimits.MostBuses)
            throw new MalformedFileException(place, $"there are {InputLimits.MoreThan(InputLimits.MostBuses)} buses.");
    }

    public void AddDemand(string bus, double mw, double mvar)
    {
        Bus old = entries[bus].Bus;
        BusAc ac = old.Ac with { PeakLoadMvar = (old.Ac.PeakLoadMvar ?? 0) + mvar };
        Replace(old with { PeakLoadMw = old.PeakLoadMw + mw, Ac = ac });
    }

    /// <summary>Adds a shunt that draws so many MW, which count as demand, and injects so many Mvar, at 1 pu.</summary>
    public void AddShunt(string bus, double mw, double mvar)
    {
        Bus old = entries[bus].Bus;
        BusAc ac = old.Ac with { ShuntMw = old.Ac.ShuntMw + mw, ShuntMvar = old.Ac.ShuntMvar + mvar };
        Replace(old with { PeakLoadMw = old.PeakLoadMw + mw, Ac = ac });
    }

    /// <summary>Adds reactive support that can be set anywhere in a range.</summary>
    public void AddSupport(string bus, MvarRange range)
    {
        Bus old = entries[bus].Bus;
        BusAc ac = old.Ac with { Support = old.Ac.Support + range };
        Replace(old with { Ac = ac });
    }

    public void NoteIsolated(ImportNotes notes)
    {
        foreach (ListedBus entry in entries.Values.Where(entry => entry.IsIsolated))
        {
            Bus bus = entry.Bus;
            string name = bus.PeakLoadMw == 0 ? bus.Id : Invariant($"{bus.Id} ({bus.PeakLoadMw:0.###} MW)");
            notes.Add(entry.Place, "isolated buses (type 4) are left out, with their load", name);
        }
    }

    private void Replace(Bus bus) => entries[bus.Id] = entries[bus.Id] with { Bus = bus };

    private sealed record ListedBus(Bus Bus, InputPlace Place, double Kv, bool IsIsolated);
}
