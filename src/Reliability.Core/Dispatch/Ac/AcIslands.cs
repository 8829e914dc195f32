using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The islands into which its lines in service join a case's buses. One thread's workspace.</summary>
internal sealed class AcIslands(AcGrid acGrid, AcCase acCase)
{
    private const int NoIsland = -1;

    // After a search, a bus has an island only if it is live.
    private readonly int[] islandOfBus = new int[acGrid.Buses.Length];
    private readonly int[] queue = new int[acGrid.Buses.Length];
    private readonly List<Island> islands = [];

    /// <summary>The bus of each live island whose angle is held. It is the one that is eliminated last.</summary>
    public List<int> ReferenceBuses { get; } = [];

    /// <summary>
    /// Whether a bus is energised. Its island must have both load and supply, and may reach either over a DC link.
    /// </summary>
    public bool IsLive(int bus) => islandOfBus[bus] != NoIsland;

    public void Find()
    {
        Array.Fill(islandOfBus, NoIsland);
        ReferenceBuses.Clear();
        islands.Clear();
        for (int step = islandOfBus.Length - 1; step >= 0; step--)
        {
            int bus = acGrid.Pattern.Eliminations[step].Node;
            if (islandOfBus[bus] != NoIsland)
                continue;
            islands.Add(Flood(bus, islands.Count));
            ReferenceBuses.Add(bus);
        }
        ShareOverLinks();
        DropDeadIslands();
    }

    /// <summary>Gives an island's number to every bus that the lines in service join to a first one.</summary>
    private Island Flood(int firstBus, int island)
    {
        bool hasSupply = false;
        bool hasLoad = false;
        islandOfBus[firstBus] = island;
        queue[0] = firstBus;
        int queued = 1;
        for (int next = 0; next < queued; next++)
        {
            int bus = queue[next];
            hasSupply |= acCase.Buses[bus].HasSupply;
            hasLoad |= acCase.Buses[bus].HasLoad;
            foreach (int terminal in acGrid.TerminalsAt[bus])
            {
                int farBus = acGrid.Terminals[terminal].FarBus;
                if (!acCase.IsTerminalInService(terminal) || islandOfBus[farBus] != NoIsland)
                    continue;
                islandOfBus[farBus] = island;
                queue[queued] = farBus;
                queued++;
            }
        }
        return new(hasSupply, hasLoad);
    }

    /// <summary>Lets supply pass the way that each link can carry it, and the need for it the other way.</summary>
    private void ShareOverLinks()
    {
        Link[] links = acGrid.Grid.Links;
        int longestChain = Math.Min(links.Length, islands.Count - 1);
        for (int pass = 0; pass < longestChain; pass++)
        {
            for (int index = 0; index < links.Length; index++)
            {
                if (!acCase.IsLinkInService(index))
                    continue;
                Link link = links[index];
                if (link.MaxMw > 0)
                    Share(exporter: islandOfBus[link.From], importer: islandOfBus[link.To]);
                if (link.MinMw < 0)
                    Share(exporter: islandOfBus[link.To], importer: islandOfBus[link.From]);
            }
        }
    }

    private void Share(int exporter, int importer)
    {
        if (islands[exporter].HasSupply)
            islands[importer] = islands[importer] with { HasSupply = true };
        if (islands[importer].HasLoad)
            islands[exporter] = islands[exporter] with { HasLoad = true };
    }

    private void DropDeadIslands()
    {
        for (int bus = 0; bus < islandOfBus.Length; bus++)
        {
            if (!islands[islandOfBus[bus]].IsLive)
                islandOfBus[bus] = NoIsland;
        }
        ReferenceBuses.RemoveAll(bus => !IsLive(bus));
    }

    private readonly record struct Island(bool HasSupply, bool HasLoad)
    {
        public bool IsLive => HasSupply && HasLoad;
    }
}
