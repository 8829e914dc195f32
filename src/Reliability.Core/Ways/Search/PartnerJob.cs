using Reliability.Core.Network;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Ways.Search;

/// <summary>
/// Screens pairs of outages by their distribution factors: it pairs each of some outages with those of the lines that
/// take over most of its flow.
/// </summary>
internal sealed record PartnerJob(GridMap Map, FlowFactors Factors, IReadOnlyList<int> Outages) : IJob<OutagePairs>
{
    private const int MostPartners = 3;
    private const double LeastShareTakenOver = 0.1;

    // A line that carries more than this share of a transfer between its ends has no path beside it.
    private const double AllOfTransfer = 1 - 1e-6;

    public OutagePairs NewTally() => new();

    public OutagePairs Run(int first, int count)
    {
        OutagePairs pairs = new();
        Lanes transfer = Factors.NewFlows();
        double[] workspace = new double[Map.Grid.Buses.Length];
        foreach (int outage in Outages.Skip(first).Take(count))
        {
            foreach (int line in Map.Grid.Components[outage].Lines.Where(circuit => !Map.IsLink(circuit)))
            {
                Interruption.ThrowIfRequested();
                Factors.WriteTransfer(line, transfer, workspace, new());
                IEnumerable<int> partners = LinesTakingOver(line, transfer)
                    .SelectMany(other => Map.CausesOfCircuit[other]);
                pairs.Items.AddRange(partners.Where(partner => partner != outage).Select(partner => (outage, partner)));
            }
        }

        return pairs;
    }

    private IEnumerable<int> LinesTakingOver(int line, Lanes transfer)
    {
        if (transfer[line] > AllOfTransfer)
            return [];

        double leastFlow = LeastShareTakenOver * (1 - transfer[line]);
        List<(int Line, double Flow)> others = [];
        for (int other = 0; other < Map.Grid.Lines.Length; other++)
        {
            if (other != line && Math.Abs(transfer[other]) > leastFlow)
                others.Add((other, Math.Abs(transfer[other])));
        }

        return others.OrderByDescending(other => other.Flow).Take(MostPartners).Select(other => other.Line);
    }
}
