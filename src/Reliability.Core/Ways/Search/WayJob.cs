using Reliability.Core.Work;

namespace Reliability.Core.Ways.Search;

/// <summary>A job of the search for ways to fail. No item knows what another has found.</summary>
/// <param name="Known">What the earlier jobs found.</param>
internal abstract record WayJob(KnownWays Known) : IJob<FoundWays>
{
    public FoundWays NewTally() => new();

    public FoundWays Run(int first, int count)
    {
        FoundWays found = new();
        for (int item = first; item < first + count; item++)
        {
            Interruption.ThrowIfRequested();
            WayCollector collector = new(Known);
            Search(item, collector);
            found.Merge(collector.Close());
        }

        return found;
    }

    protected abstract void Search(int item, WayCollector collector);
}
