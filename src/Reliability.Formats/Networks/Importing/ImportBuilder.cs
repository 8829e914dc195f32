using System.Collections.Immutable;
using System.Globalization;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Importing;

/// <summary>Gathers the equipment of any format into a sound system, and notes whatever it must leave out or change for that.</summary>
/// <remarks>Buses come first. The reader sees to it that the ids of equipment are unique and that its buses are listed.</remarks>
internal sealed class ImportBuilder
{
    /// <summary>What power-flow files write for "no limit".</summary>
    public const double PlaceholderMw = 9999;

    private const double LeastReactancePu = 1e-9;
    private const double BusTieReactancePu = 1e-4;

    private readonly OrderedDictionary<string, Node> nodes = [];
    private readonly List<Generator> units = [];
    private readonly List<Branch> branches = [];
    private readonly List<DcLink> links = [];
    private readonly List<Store> stores = [];
    private readonly HashSet<string> transformers = [];
    private readonly HashSet<string> outOfService = [];

    public ImportNotes Notes { get; } = new();

    /// <summary>The branch with its three ratings. A continuous rating of 0 is no limit, and an emergency rating of 0 is none given.</summary>
    public static Branch Rated(Branch branch, double continuousMw, double longTermMw, double shortTermMw) =>
        branch with
        {
            RatingMw = continuousMw > 0 ? continuousMw : double.PositiveInfinity,
            LongTermMw = longTermMw > 0 ? longTermMw : null,
            ShortTermMw = shortTermMw > 0 ? shortTermMw : null,
        };

    /// <summary>A reactive range whose ends may be infinite.</summary>
    public static MvarRange Reactive(double leastMvar, double mostMvar) => new(Finite(leastMvar), Finite(mostMvar));

    public bool Lists(string bus) => nodes.ContainsKey(bus);

    /// <summary>0 if the file does not say.</summary>
    public double KvOf(string bus) => nodes[bus].Kv;

    public string? AreaOf(string bus) => nodes[bus].Bus.Area;

    public bool IsIsolated(string bus) => nodes[bus].IsIsolated;

    /// <summary>The listed bus that a field names.</summary>
    public string BusAt(NetworkRecord record, int column, string name, NumberBounds? bounds = null) =>
        record.Id(column, name, bounds ?? NumberBounds.BusNumber) is var bus && Lists(bus)
            ? bus
            : throw record.Fault(column, name, $"there is no bus {bus} in the bus data.");

    public void AddBus(InputPlace place, Bus bus, double kv, bool isIsolated = false)
    {
        if (!nodes.TryAdd(bus.Id, new Node(bus, place, kv, isIsolated)))
            throw new MalformedFileException(place, $"bus {bus.Id} is already on line {nodes[bus.Id].Place.Line}.");
    }

    public void AddDemand(string bus, double mw, double mvar) =>
        Change(bus, old =>
            old with
            {
                PeakLoadMw = old.PeakLoadMw + mw,
                Ac = old.Ac with { PeakLoadMvar = (old.Ac.PeakLoadMvar ?? 0) + mvar },
            }
        );

    /// <summary>Adds a shunt that draws so many MW, which count as demand, and injects so many Mvar, at 1 pu.</summary>
    public void AddShunt(string bus, double mw, double mvar) =>
        Change(bus, old =>
            old with
            {
                PeakLoadMw = old.PeakLoadMw + mw,
                Ac = old.Ac with { ShuntMw = old.Ac.ShuntMw + mw, ShuntMvar = old.Ac.ShuntMvar + mvar },
            }
        );

    public void ChangeAc(string bus, Func<BusAc, BusAc> change) => Change(bus, old => old with { Ac = change(old.Ac) });

    /// <summary>Adds a unit whose capacity may still be negative or infinite, and tells whether it is in service.</summary>
    public bool AddUnit(InputPlace place, Generator unit, bool inService = true)
    {
        if (!Admits(place, "units", unit.Id, inService, unit.Bus))
            return false;

        if (unit.CapacityMw < 0)
            Notes.Add(place, "units with a negative maximum output are given a capacity of 0", unit.Id);
        if (unit.CapacityMw >= PlaceholderMw)
            Notes.Add(
                place,
                $"a maximum output of {PlaceholderMw} MW or more is usually a placeholder, and hides any shortage of capacity",
                unit.Id
            );
        units.Add(unit with { CapacityMw = Math.Max(0, Finite(unit.CapacityMw)) });
        return true;
    }

    /// <summary>Adds a branch whose reactance may still be 0, and tells whether it is in service.</summary>
    public bool AddBranch(InputPlace place, Branch branch, bool isTransformer, bool inService = true)
    {
        if (!Admits(place, "branches", branch.Id, inService, branch.From, branch.To))
            return false;

        if (Math.Abs(branch.ReactancePu) < LeastReactancePu)
        {
            Notes.Add(
                place,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"branches with no reactance are given {BusTieReactancePu} pu"
                ),
                branch.Id
            );
            branch = branch with { ReactancePu = BusTieReactancePu };
        }
        if (!NumberBounds.Signed.Contains(branch.ReactancePu) || !NumberBounds.Positive.Contains(branch.Tap))
        {
            throw new MalformedFileException(
                place,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"branch {branch.Id} comes to a reactance of {branch.ReactancePu:G4} pu and a tap of {branch.Tap:G4}, which no real one has."
                )
            );
        }

        if (isTransformer)
            transformers.Add(branch.Id);
        branches.Add(branch);
        return true;
    }

    /// <summary>Adds a link whose limits may still be infinite or exclude 0, and tells whether it is in service.</summary>
    public bool AddLink(InputPlace place, DcLink link, bool inService = true)
    {
        if (!Admits(place, "DC lines", link.Id, inService, link.From, link.To))
            return false;

        if (link.MinMw > 0 || link.MaxMw < 0)
            Notes.Add(place, "DC lines may always carry nothing, so their limits are widened to include 0", link.Id);
        if (!NumberBounds.Mw.Contains(link.MinMw) || !NumberBounds.Mw.Contains(link.MaxMw))
            Notes.Add(place, $"DC lines with no limit are given one of {PlaceholderMw} MW", link.Id);
        links.Add(link with { MinMw = Math.Min(0, Finite(link.MinMw)), MaxMw = Math.Max(0, Finite(link.MaxMw)) });
        return true;
    }

    public void AddStore(Store store) => stores.Add(store);

    /// <summary>Notes equipment that is not in the system, although other tables may name it.</summary>
    public void LeaveOut(InputPlace place, string why, string id)
    {
        Notes.Add(place, why, id);
        outOfService.Add(id);
    }

    /// <param name="file">The file as a whole.</param>
    /// <param name="baseMva">The base of the reactances.</param>
    /// <param name="findings">Gets the notes, as warnings.</param>
    /// <param name="year">Null for constant load.</param>
    public ImportedSystem Build(InputPlace file, double baseMva, Findings findings, WeatherYear? year = null)
    {
        Node[] live = [.. nodes.Values.Where(node => !node.IsIsolated)];
        if (live.Length == 0)
            throw new MalformedFileException(file, "there is no bus in service.");

        foreach ((Bus bus, InputPlace place, _, _) in nodes.Values.Where(node => node.IsIsolated))
        {
            string load =
                bus.PeakLoadMw == 0 ? "" : string.Create(CultureInfo.InvariantCulture, $" ({bus.PeakLoadMw:0.###} MW)");
            Notes.Add(place, "isolated buses (type 4) are left out, with their load", bus.Id + load);
        }
        Notes.Report(findings);

        PowerSystem system = new()
        {
            BaseMva = baseMva,
            Buses = [.. live.Select(node => node.Bus)],
            Generators = [.. units],
            Branches = [.. branches],
            Links = [.. links],
            Stores = [.. stores],
            WeatherYears = [year ?? WeatherYear.OfLoad(Enumerable.Repeat(1.0, (int)OutageModel.HoursPerRateYear))],
        };
        return new ImportedSystem(system)
        {
            HasSeries = year is not null,
            BusKv = live.Where(node => node.Kv > 0).ToImmutableDictionary(node => node.Bus.Id, node => node.Kv),
            Transformers = [.. transformers],
            OutOfService = [.. outOfService],
        };
    }

    private static double Finite(double mw) => NumberBounds.Mw.Contains(mw) ? mw : Math.CopySign(PlaceholderMw, mw);

    private void Change(string bus, Func<Bus, Bus> change) =>
        nodes[bus] = nodes[bus] with { Bus = change(nodes[bus].Bus) };

    private bool Admits(InputPlace place, string kind, string id, bool inService, string bus, string? otherBus = null)
    {
        string? reason =
            !inService ? "are out of service"
            : IsIsolated(bus) || IsIsolated(otherBus ?? bus) ? "touch an isolated bus"
            : bus == otherBus ? "start and end at the same bus"
            : null;
        if (reason is not null)
            LeaveOut(place, $"{kind} that {reason} are left out", id);
        return reason is null;
    }

    private sealed record Node(Bus Bus, InputPlace Place, double Kv, bool IsIsolated);
}
