using Reliability.Core.Analyses;
using Reliability.Core.Analyses.Events;
using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation;

/// <summary>The weighted losses of a block of years, for each tilt and place.</summary>
/// <remarks>The places are the grid's, then the system, then the control. A last one holds each year's mean weight, as its hours.</remarks>
internal sealed class YearsTally(int[] yearsByTilt, LossSums[] sums) : ITally<YearsTally>
{
    public YearsTally(int strata, Grid grid, bool keepsYears)
        : this(strata, grid.Places + 3) => ByYear = keepsYears ? [] : null;

    private YearsTally(int tilts, int places)
        : this(new int[tilts], new LossSums[tilts * places]) { }

    public int[] YearsByTilt { get; } = yearsByTilt;

    public int Years => YearsByTilt.Sum();

    public int Places => sums.Length / YearsByTilt.Length;

    public int System => Places - 3;

    public int Control => Places - 2;

    public int Weights => Places - 1;

    public YearCounts Counts { get; set; }

    /// <summary>The system's loss in each year, in order, if the job keeps that.</summary>
    public List<YearLoss>? ByYear { get; private init; }

    public PartsTally Parts { get; } = new(yearsByTilt.Length);

    /// <summary>Empty unless the job logs them.</summary>
    public List<LossEvent> Events { get; } = [];

    public double WorkPerYear => (double)Counts.Work / Years;

    public Span<LossSums> Sums(int tilt) => sums.AsSpan(tilt * Places, Places);

    public void Merge(YearsTally later)
    {
        int years = Years;
        Events.AddRange(later.Events.Select(one => one with { Year = years + one.Year }));
        for (int tilt = 0; tilt < YearsByTilt.Length; tilt++)
        {
            if (later.YearsByTilt[tilt] > 0)
                Add(tilt, later, tilt);
        }
        Counts += later.Counts;
        ByYear?.AddRange(later.ByYear!);
    }

    /// <summary>The same years as if one tilt had drawn them all.</summary>
    public YearsTally Pooled()
    {
        YearsTally pooled = new(1, Places) { Counts = Counts };
        for (int tilt = 0; tilt < YearsByTilt.Length; tilt++)
            pooled.Add(0, this, tilt);
        return pooled;
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray<int>(YearsByTilt);
        writer.WriteArray<LossSums>(sums);
        writer.WriteArray(Counts);
        writer.Write(ByYear is not null);
        if (ByYear is not null)
            writer.WriteArray<YearLoss>([.. ByYear]);
        writer.WriteArray<LossEvent>([.. Events]);
        Parts.Write(writer);
    }

    public static YearsTally Read(BinaryReader reader)
    {
        YearsTally tally = new(reader.ReadArray<int>(), reader.ReadArray<LossSums>())
        {
            Counts = reader.ReadArray<YearCounts>()[0],
            ByYear = reader.ReadBoolean() ? [.. reader.ReadArray<YearLoss>()] : null,
        };
        tally.Events.AddRange(reader.ReadArray<LossEvent>());
        tally.Parts.Read(reader);
        return tally;
    }

    private void Add(int tilt, YearsTally other, int otherTilt)
    {
        YearsByTilt[tilt] += other.YearsByTilt[otherTilt];
        Parts.Add(tilt, other.Parts, otherTilt);
        Span<LossSums> own = Sums(tilt),
            others = other.Sums(otherTilt);
        for (int place = 0; place < own.Length; place++)
            own[place] += others[place];
    }
}
