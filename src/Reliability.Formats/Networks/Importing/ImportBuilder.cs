using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;
using static System.FormattableString;

namespace Reliability.Formats.Networks.Importing;

/// <summary>
/// Gathers the equipment of any format into a sound system, and notes whatever it must leave out or change for that.
/// </summary>
/// <remarks>
/// Buses come first. The reader sees to it that the ids of equipment are unique and that its buses are listed.
/// </remarks>
internal sealed class ImportBuilder
{
    /// <summary>What power-flow files write for "no limit".</summary>
    public const double PlaceholderMw = 9999;

    /// <summary>A smaller reactance counts as none.</summary>
    private const double LeastReactancePu = 1e-9;

    /// <summary>What a branch with no reactance is given.</summary>
    private const double BusTieReactancePu = 1e-4;

    private readonly List<Generator> units = [];
    private readonly List<Branch> branches = [];
    private readonly List<DcLink> links = [];
    private readonly List<Store> stores = [];
    private readonly HashSet<string> transformers = [];
    private readonly HashSet<string> outOfService = [];

    public ImportedBuses Buses { get; } = new();

    public ImportNotes Notes { get; } = new();

    /// <summary>
    /// The branch with its three ratings. A continuous rating of 0 means no limit, and an emergency rating of 0 means
    /// that none is given.
    /// </summary>
    public static Branch Rated(Branch branch, double continuousMw, double longTermMw, double shortTermMw) =>
        branch with
        {
            RatingMw = continuousMw > 0 ? continuousMw : double.PositiveInfinity,
            LongTermMw = longTermMw > 0 ? longTermMw : null,
            ShortTermMw = shortTermMw > 0 ? shortTermMw : null,
        };

    /// <summary>A finite reactive range, from ends that may be infinite.</summary>
    public static MvarRange Reactive(double leastMvar, double mostMvar) => new(Finite(leastMvar), Finite(mostMvar));

    /// <summary>Adds a unit whose capacity may be negative or infinite, and tells whether it is in service.</summary>
    /// <param name="place">Where its record stands.</param>
    /// <param name="unit">The unit.</param>
    /// <param name="scheduledMw">Its output in the file's power flow, which serves only to check its capacity.</param>
    /// <param name="inService">Its status.</param>
    public bool AddUnit(InputPlace place, Generator unit, double? scheduledMw, bool inService = true)
    {
        if (WhyLeftOut(inService, unit.Bus) is { } reason)
        {
            LeaveOut(place, "units", reason, unit.Id);
            return false;
        }

        if (unit.CapacityMw < 0)
            Notes.Add(place, "units with a negative maximum output are given a capacity of 0", unit.Id);
        if (unit.CapacityMw == 0 && scheduledMw > 0)
        {
            const string Note =
                "units whose scheduled output exceeds a maximum of 0 give nothing here, "
                + "so their maximum is probably not filled in";
            Notes.Add(place, Note, Invariant($"{unit.Id} ({scheduledMw:0.###} MW)"));
        }
        if (unit.CapacityMw >= PlaceholderMw)
        {
            string note =
                $"a maximum output of {PlaceholderMw} MW or more is usually a placeholder, "
                + "and hides any shortage of capacity";
            Notes.Add(place, note, unit.Id);
        }
        units.Add(unit with { CapacityMw = Math.Max(0, Finite(unit.CapacityMw)) });
        return true;
    }

    /// <summary>Adds a branch whose reactance may be 0, and tells whether it is in service.</summary>
    public bool AddBranch(InputPlace place, Branch branch, bool isTransformer, bool inService = true)
    {
        if (WhyLeftOut(inService, branch.From, branch.To) is { } reason)
        {
            LeaveOut(place, "branches", reason, branch.Id);
            return false;
        }

        if (Math.Abs(branch.ReactancePu) < LeastReactancePu)
        {
            Notes.Add(place, Invariant($"branches with no reactance are given {BusTieReactancePu} pu"), branch.Id);
            branch = branch with { ReactancePu = BusTieReactancePu };
        }
        CheckPlausible(place, branch);

        if (isTransformer)
            transformers.Add(branch.Id);
        branches.Add(branch);
        return true;
    }

    /// <summary>Adds a link whose limits may be infinite or exclude 0, and tells whether it is in service.</summary>
    public bool AddLink(InputPlace place, DcLink link, bool inService = true)
    {
        if (WhyLeftOut(inService, link.From, link.To) is { } reason)
        {
            LeaveOut(place, "DC lines", reason, link.Id);
            return false;
        }

        if (link.MinMw > 0 || link.MaxMw < 0)
            Notes.Add(place, "DC lines may always carry nothing, so their limits are widened to include 0", link.Id);
        if (!NumberBounds.Mw.Contains(link.MinMw) || !NumberBounds.Mw.Contains(link.MaxMw))
            Notes.Add(place, $"DC lines with no limit are given one of {PlaceholderMw} MW", link.Id);

        double minMw = Math.Min(0, Finite(link.MinMw));
        double maxMw = Math.Max(0, Finite(link.MaxMw));
        links.Add(link with { MinMw = minMw, MaxMw = maxMw });
        return true;
    }

    public void AddStore(Store store) => stores.Add(store);

    /// <summary>Notes equipment that is not in the system, although other tables may name it.</summary>
    public void LeaveOut(InputPlace place, string kind, string reason, string id)
    {
        Notes.Add(place, $"{kind} that {reason} are left out", id);
        outOfService.Add(id);
    }

    /// <param name="file">The file as a whole.</param>
    /// <param name="baseMva">The base of the reactances.</param>
    /// <param name="findings">Gets the notes, as warnings.</param>
    /// <param name="year">The series, or null for constant load.</param>
    public ImportedSystem Build(InputPlace file, double baseMva, Findings findings, WeatherYear? year = null)
    {
        ImmutableArray<Bus> buses = Buses.InService();
        if (buses.IsEmpty)
            throw new MalformedFileException(file, "there is no bus in service.");

        Buses.NoteIsolated(Notes);
        Notes.Report(findings);

        PowerSystem system = new()
        {
            BaseMva = baseMva,
            Buses = buses,
            Generators = [.. units],
            Branches = [.. branches],
            Links = [.. links],
            Stores = [.. stores],
            WeatherYears = [year ?? YearOfConstantLoad()],
        };
        return new ImportedSystem(system)
        {
            HasSeries = year is not null,
            BusKv = Buses.StatedKv(),
            Transformers = [.. transformers],
            OutOfService = [.. outOfService],
        };
    }

    private static WeatherYear YearOfConstantLoad() =>
        WeatherYear.OfLoad(Enumerable.Repeat(1.0, (int)OutageModel.HoursPerRateYear));

    /// <summary>The power itself or, if it is out of all bounds, the placeholder with its sign.</summary>
    private static double Finite(double mw) => NumberBounds.Mw.Contains(mw) ? mw : Math.CopySign(PlaceholderMw, mw);

    private static void CheckPlausible(InputPlace place, Branch branch)
    {
        if (NumberBounds.Signed.Contains(branch.ReactancePu) && NumberBounds.Positive.Contains(branch.Tap))
            return;

        string data = Invariant($"a reactance of {branch.ReactancePu:G4} pu and a tap of {branch.Tap:G4}");
        throw new MalformedFileException(place, $"branch {branch.Id} comes to {data}, which no real one has.");
    }

    /// <summary>What keeps equipment at one bus, or between two, out of the system; null if nothing does.</summary>
    private string? WhyLeftOut(bool inService, string bus, string? otherBus = null)
    {
        if (!inService)
            return "are out of service";
        if (Buses.IsIsolated(bus) || Buses.IsIsolated(otherBus ?? bus))
            return "touch an isolated bus";
        if (bus == otherBus)
            return "start and end at the same bus";
        return null;
    }
}
