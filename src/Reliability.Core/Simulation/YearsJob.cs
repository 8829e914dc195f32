using Reliability.Core.Work;

namespace Reliability.Core.Simulation;

/// <summary>Simulated years as a job. What a year gives depends on nothing but its number.</summary>
internal sealed record YearsJob(SimulatedSystem System, SamplingPlan Plan) : IJob<YearsTally>
{
    /// <summary>The control variate to follow beside the system, or null for none.</summary>
    public IControlVariate? Control { get; init; }

    /// <summary>Whether to keep each year's loss, for pairing with another scenario's.</summary>
    public bool KeepsYears { get; init; }

    /// <summary>Whether to leave out the buses and areas.</summary>
    public bool SystemOnly { get; init; }

    /// <summary>What to work out besides the indices.</summary>
    public IReadOnlyList<IAnalysis> Analyses { get; init; } = [];

    public YearsTally NewTally()
    {
        int strata = Plan.Strata.Length;
        return new(
            strata,
            System.Grid.PlaceCount,
            KeepsYears,
            [.. Analyses.Select(analysis => analysis.NewTally(strata))]
        );
    }

    public YearsTally Run(int first, int count)
    {
        using BlockWorkspace block = new(System, NewTally());
        Timeline timeline = new(block, new LossRecorder(this, block));
        IYearSimulator simulator = Plan.NewSimulator(System, timeline);
        try
        {
            for (int year = first; year < first + count; year++)
                simulator.Simulate(year);
        }
        catch (OperationCanceledException)
        {
            // A year enters the tally only as it closes, so the years that are whole stand.
        }
        return block.Tally;
    }
}
