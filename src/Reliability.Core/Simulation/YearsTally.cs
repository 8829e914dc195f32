using Reliability.Core.Work;

namespace Reliability.Core.Simulation;

/// <summary>
/// The weighted losses of a block of years, for each stratum and place, and the tallies of its analyses.
/// </summary>
/// <remarks>
/// The places are the grid's, then the system, then the control. A last one holds each year's mean weight as its hours.
/// </remarks>
internal sealed class YearsTally : ITally<YearsTally>
{
    private const int PlacesBeyondTheGrid = 3;

    private readonly int places;
    private readonly LossSums[] sums;
    private readonly ITally[] ofAnalyses;

    public YearsTally(int strata, int gridPlaces, bool keepsYears, ITally[] ofAnalyses)
    {
        this.ofAnalyses = ofAnalyses;
        places = gridPlaces + PlacesBeyondTheGrid;
        sums = new LossSums[strata * places];
        YearsByStratum = new int[strata];
        ByYear = keepsYears ? [] : null;
        System = gridPlaces;
    }

    public int[] YearsByStratum { get; }

    public int Years => YearsByStratum.Sum();

    /// <summary>The place that is the whole system.</summary>
    public int System { get; }

    public int Control => System + 1;

    public int Weights => System + 2;

    public YearCounts Counts { get; set; }

    /// <summary>The system's loss in each year, in order, if the job keeps that.</summary>
    public List<YearLoss>? ByYear { get; }

    public double WorkPerYear => (double)Counts.Work / Years;

    /// <summary>Whether every stratum has the two years that a variance needs.</summary>
    public bool HasVariancesByStratum => YearsByStratum.Min() >= 2;

    public Span<LossSums> Sums(int stratum) => sums.AsSpan(stratum * places, places);

    /// <summary>The tally of one of the job's analyses.</summary>
    public T Of<T>()
        where T : ITally => ofAnalyses.OfType<T>().Single();

    /// <summary>What the later tally keeps and this one does not is left out.</summary>
    public void Merge(YearsTally later)
    {
        for (int stratum = 0; stratum < YearsByStratum.Length; stratum++)
        {
            if (later.YearsByStratum[stratum] > 0)
                Add(stratum, later, stratum);
        }
        Counts += later.Counts;
        ByYear?.AddRange(later.ByYear!);
        for (int analysis = 0; analysis < ofAnalyses.Length; analysis++)
            ofAnalyses[analysis].Merge(later.ofAnalyses[analysis]);
    }

    /// <summary>The same years as if they were all of one stratum. The analyses' tallies stay as they are.</summary>
    public YearsTally Pooled()
    {
        YearsTally pooled = new(strata: 1, System, keepsYears: false, ofAnalyses) { Counts = Counts };
        for (int stratum = 0; stratum < YearsByStratum.Length; stratum++)
            pooled.Add(0, this, stratum);
        return pooled;
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray<int>(YearsByStratum);
        writer.WriteArray<LossSums>(sums);
        writer.WriteArray(Counts);
        if (ByYear is not null)
            writer.WriteArray<YearLoss>([.. ByYear]);
        foreach (ITally tally in ofAnalyses)
            tally.Write(writer);
    }

    public void Read(BinaryReader reader)
    {
        reader.ReadArray<int>().CopyTo(YearsByStratum, 0);
        reader.ReadArray<LossSums>().CopyTo(sums, 0);
        Counts = reader.ReadArray<YearCounts>().Single();
        ByYear?.AddRange(reader.ReadArray<YearLoss>());
        foreach (ITally tally in ofAnalyses)
            tally.Read(reader);
    }

    private void Add(int stratum, YearsTally other, int otherStratum)
    {
        YearsByStratum[stratum] += other.YearsByStratum[otherStratum];
        Span<LossSums> own = Sums(stratum);
        Span<LossSums> others = other.Sums(otherStratum);
        for (int place = 0; place < own.Length; place++)
            own[place] += others[place];
    }
}
