using Reliability.Core.Analyses;
using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.States;
using Reliability.Core.Simulation.Years;
using Reliability.Core.Work;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Simulation;

/// <summary>An analysis that the product does not know needs nothing but its own types.</summary>
public sealed class ObserverTests
{
    private const int Years = 400;

    // Either unit alone leaves 20 MW unserved, and with both out all 80 MW are.
    private static readonly Grid TwoUnits = new(
        Systems.Of(
            [new("town", 80)],
            [new("A", "town", 60) { Outage = new(90, 10) }, new("B", "town", 60) { Outage = new(40, 10) }],
            [],
            [.. Enumerable.Repeat(1.0, 1000)]
        )
    );

    private enum OutageCount
    {
        UnitsOut,
    }

    [Theory]
    [InlineData("years")]
    [InlineData("tilted years")]
    [InlineData("states")]
    public void A_breakdown_is_estimated_under_any_plan(string plan)
    {
        YearsJob job = JobOf(PlanNamed(plan), new BreakdownAnalysis<OutageCount>(block => new UnitsOutObserver(block)));

        BreakdownEstimates<OutageCount> parts = new(new SampledIndices(job, job.Run(0, Years)));

        Systems.AssertNear(0.1 * 0.8 + 0.9 * 0.2, parts.Share(new(OutageCount.UnitsOut, 1)).Lolp);
        Systems.AssertNear(0.1 * 0.2 * 80, parts.Share(new(OutageCount.UnitsOut, 2)).EpnsMw);
    }

    [Fact]
    public void A_tally_of_its_own_is_merged_and_sent_between_workers()
    {
        YearsJob job = JobOf(PlanNamed("years"), new YearlyEnergyAnalysis());
        YearsTally whole = job.Run(0, Years);

        YearsTally merged = SentAsBytes(job, job.Run(0, 150));
        merged.Merge(SentAsBytes(job, job.Run(150, Years - 150)));

        List<double> energiesMwh = merged.Of<YearlyEnergies>().Mwh;
        Assert.Equal(Years, energiesMwh.Count);
        Assert.Equal(whole.Of<YearlyEnergies>().Mwh, energiesMwh);
        Assert.Equal(new SampledIndices(job, whole).System.Mean.EnergyMwh, energiesMwh.Average(), tolerance: 1e-6);
    }

    private static YearsJob JobOf(SamplingPlan plan, IAnalysis analysis) =>
        new(new(new CopperPlateNetwork(TwoUnits), seed: 1), plan) { Analyses = [analysis] };

    private static SamplingPlan PlanNamed(string name) =>
        name switch
        {
            "years" => SequentialYears.Plain(TwoUnits),
            "tilted years" => new SequentialYears(Mixture.Of(Tilt.None(TwoUnits), new(TwoUnits, [0.5, 0.5]))),
            _ => new IndependentStates(Mixture.Plain(TwoUnits)),
        };

    private static YearsTally SentAsBytes(YearsJob job, YearsTally tally)
    {
        using MemoryStream stream = new();
        using BinaryWriter writer = new(stream);
        tally.Write(writer);

        stream.Position = 0;
        using BinaryReader reader = new(stream);
        YearsTally received = job.NewTally();
        received.Read(reader);
        return received;
    }

    private sealed class UnitsOutObserver(BlockWorkspace block) : BreakdownObserver<OutageCount>(block)
    {
        private readonly List<int> down = block.TraceOutages();

        public override void Observe(in LossSlice slice) => Add(OutageCount.UnitsOut, down.Count, slice.Loss);
    }

    private sealed class YearlyEnergyAnalysis : IAnalysis
    {
        public ITally NewTally(int strata) => new YearlyEnergies();

        public ILossObserver NewObserver(BlockWorkspace block) =>
            new YearlyEnergyObserver(block.Tally.Of<YearlyEnergies>());
    }

    private sealed class YearlyEnergyObserver(YearlyEnergies tally) : ILossObserver
    {
        private double mwh;

        public void Observe(in LossSlice slice) => mwh += slice.Loss.EnergyMwh;

        public void CloseYear(int stratum, Loss systemLoss)
        {
            tally.Mwh.Add(mwh);
            mwh = 0;
        }
    }

    private sealed class YearlyEnergies : ITally<YearlyEnergies>
    {
        public List<double> Mwh { get; } = [];

        public void Merge(YearlyEnergies later) => Mwh.AddRange(later.Mwh);

        public void Write(BinaryWriter writer) => writer.WriteArray<double>([.. Mwh]);

        public void Read(BinaryReader reader) => Mwh.AddRange(reader.ReadArray<double>());
    }
}
