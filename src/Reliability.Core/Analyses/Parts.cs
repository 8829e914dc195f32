using System.Runtime.InteropServices;
using Reliability.Core.Analyses.AcLimits;
using Reliability.Core.Analyses.Causes;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Analyses;

/// <summary>What a part of the loss is, which says what its index means.</summary>
internal enum PartKind
{
    Month,
    HourOfDay,

    /// <summary>By month * 24 + hour of the day.</summary>
    MonthAndHour,

    /// <summary>By <see cref="Cause"/>, or in a study of curtailment by its cause.</summary>
    Cause,

    /// <summary>By an <see cref="OutageSetKey"/>.</summary>
    OutageSet,

    /// <summary>While a line's rating binds.</summary>
    Binding,

    /// <summary>While a component is down, and the events that begin on that side of a switch.</summary>
    Down,

    /// <summary>The same, less the events that the component's own switches begin.</summary>
    DownAndSteady,

    /// <summary>Energy saved for each MW of a unit's capacity.</summary>
    Capacity,

    /// <summary>Energy saved for each MW of a line's rating.</summary>
    Rating,

    /// <summary>Energy saved for each unit of an emission cap, with the caps of all plants numbered in order.</summary>
    EmissionCap,

    /// <summary>Energy lost for each MW of a bus's peak load.</summary>
    Load,

    /// <summary>While a voltage or reactive limit binds, by <see cref="AcRisk.IndexOf"/>.</summary>
    AcLimit,

    /// <summary>Energy saved for each pu or Mvar by which such a limit is eased. It is kept as hours, since it varies with the time of loss.</summary>
    AcLimitDual,

    /// <summary>The same for the reactive limits of a new source of no size.</summary>
    ReactiveSupport,

    /// <summary>While the state has no AC solution.</summary>
    Unsolvable,

    /// <summary>How often that was met, as hours and with no weight.</summary>
    UnsolvableCount,

    /// <summary>While that has a bus disconnected.</summary>
    Disconnected,

    /// <summary>While that is because the solver failed.</summary>
    SolverFailed,
}

internal readonly record struct Part(PartKind Kind, long Index);

/// <summary>Sums over years of a part x, of its squares, and of its products with the system's loss.</summary>
internal readonly record struct PartSums(int Years, Loss X, Loss Squares, Loss TimesSystem, double HoursTimesEvents)
{
    public static PartSums operator +(in PartSums a, in PartSums b) =>
        new(
            a.Years + b.Years,
            a.X + b.X,
            a.Squares + b.Squares,
            a.TimesSystem + b.TimesSystem,
            a.HoursTimesEvents + b.HoursTimesEvents
        );

    public LossSums AsLossSums() =>
        new()
        {
            X = X,
            Squares = Squares,
            TimesControl = TimesSystem,
            HoursTimesEvents = HoursTimesEvents,
        };
}

/// <summary>Any number of parts of the weighted loss, for each stratum. Only those that occur take room.</summary>
internal sealed class PartsTally(int strata)
{
    private readonly Dictionary<Part, PartSums>[] sums =
    [
        .. Enumerable.Range(0, strata).Select(_ => new Dictionary<Part, PartSums>()),
    ];

    public PartSums this[int stratum, Part part] => sums[stratum].GetValueOrDefault(part);

    /// <summary>The parts of a kind that have occurred, in order.</summary>
    public IEnumerable<Part> Of(PartKind kind) =>
        sums.SelectMany(stratum => stratum.Keys)
            .Where(part => part.Kind == kind)
            .Distinct()
            .OrderBy(part => part.Index);

    public void AddYear(int stratum, Part part, Loss x, Loss system) =>
        Add(stratum, part, new(1, x, x * x, x * system, x.Hours * x.Events));

    /// <summary>Adds one stratum of another tally to one of this.</summary>
    public void Add(int stratum, PartsTally other, int otherStratum)
    {
        foreach ((Part part, PartSums more) in other.sums[otherStratum])
            Add(stratum, part, more);
    }

    public void Write(BinaryWriter writer)
    {
        foreach (Dictionary<Part, PartSums> stratum in sums)
        {
            writer.WriteArray<Part>([.. stratum.Keys]);
            writer.WriteArray<PartSums>([.. stratum.Values]);
        }
    }

    public void Read(BinaryReader reader)
    {
        for (int stratum = 0; stratum < sums.Length; stratum++)
            sums[stratum] = reader.ReadArray<Part>().Zip(reader.ReadArray<PartSums>()).ToDictionary();
    }

    private void Add(int stratum, Part part, in PartSums more) =>
        CollectionsMarshal.GetValueRefOrAddDefault(sums[stratum], part, out _) += more;
}

/// <summary>One year's parts, on their way into a <see cref="PartsTally"/>.</summary>
internal sealed class YearParts
{
    private readonly Dictionary<Part, Loss> parts = [];

    public void Add(PartKind kind, long index, Loss loss) =>
        CollectionsMarshal.GetValueRefOrAddDefault(parts, new(kind, index), out _) += loss;

    public void CloseYear(PartsTally tally, int stratum, Loss system)
    {
        foreach ((Part part, Loss loss) in parts)
            tally.AddYear(stratum, part, loss, system);
        parts.Clear();
    }
}
