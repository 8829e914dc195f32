using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>Draws the failures and repairs of a year or of a window, and puts them in order.</summary>
/// <remarks>One thread's workspace. It allocates only while its buffers grow.</remarks>
internal sealed class OutageHistory(Grid grid, Mixture mixture)
{
    private readonly Process[] processes =
    [
        .. grid
            .Components.Index()
            .Where(c => c.Item.Outage is not null)
            .Select(c => new Process(c.Index, c.Item.Key, c.Item.Outage!.MttfHours, c.Item.Outage.MttrHours)),
    ];

    private readonly Dictionary<int, OutageEvent[]> plansByHours = grid
        .Weather.Select(weather => weather.Hours)
        .Distinct()
        .ToDictionary(hours => hours, hours => Plan(grid, hours));
    private readonly List<int> initiallyDown = [];
    private readonly EventList drawn = new();

    /// <summary>A component's chain at its true rates.</summary>
    private readonly record struct Process(int Component, ulong Key, double MttfHours, double MttrHours);

    public ReadOnlySpan<int> InitiallyDown => CollectionsMarshal.AsSpan(initiallyDown);

    public ReadOnlySpan<OutageEvent> Events => drawn.Sorted;

    /// <summary>A whole year at a tilt's rates, from its stationary distribution on.</summary>
    public void Draw(ulong yearKey, int tilt, int hours)
    {
        StartWithPlans(0, hours, hours);
        foreach (ref readonly Chains chains in mixture.Tilts[tilt].Chains.AsSpan())
            chains.Draw(yearKey, hours, initiallyDown, drawn);
        drawn.Sort(0, hours);
    }

    /// <summary>Part of a year: the state at one time from a tilt, and the rest at the true rates. An earlier start adds to the same history.</summary>
    public void DrawAround(ulong windowKey, int tilt, double anchor, int first, int end, int hours)
    {
        StartWithPlans(first, end, hours);
        double[] unavailabilities = mixture.Tilts[tilt].V;
        foreach (ref readonly Process process in processes.AsSpan())
        {
            RandomStream random = RandomStream.OfName(windowKey, process.Key);
            bool isDown = random.Next() < unavailabilities[process.Component];
            Run(process, ref random, isDown, anchor, end - anchor);

            // A two-state chain looks the same backward as forward.
            if (Run(process, ref random, isDown, anchor, first - anchor))
                initiallyDown.Add(process.Component);
        }
        drawn.Sort(first, end);
    }

    /// <summary>Every switch of the planned outages. The year starts as its last hour leaves it, so some may switch at time 0.</summary>
    private static OutageEvent[] Plan(Grid grid, int hours) =>
        [
            .. from c in grid.Scheduled
            let plan = grid.Components[c]
            from hour in plan
                .Schedule.SelectMany(range =>
                    new[] { 0, range.First, (int)Math.Min(hours, (long)range.First + range.Count) }
                )
                .Distinct()
            where hour < hours && plan.IsScheduledAt(hour) != plan.IsScheduledAt((hour + hours - 1) % hours)
            select new OutageEvent(hour, c, plan.IsScheduledAt(hour)),
        ];

    private void StartWithPlans(int first, int end, int hours)
    {
        initiallyDown.Clear();
        drawn.Clear();
        foreach (int plan in grid.Scheduled)
        {
            if (grid.Components[plan].IsScheduledAt((first + hours - 1) % hours))
                initiallyDown.Add(plan);
        }
        foreach (OutageEvent planned in plansByHours[hours])
        {
            if (planned.Time >= first && planned.Time < end)
                drawn.Add(planned);
        }
    }

    /// <summary>Runs a chain at its true rates for some hours, or if they are negative backward. Returns whether it ends down.</summary>
    private bool Run(in Process process, ref RandomStream random, bool isDown, double from, double hours)
    {
        for (double passed = 0, length = Math.Abs(hours); ; isDown = !isDown)
        {
            // -log(draw) is at least 1 - draw, which settles most draws with no logarithm.
            double mean = isDown ? process.MttrHours : process.MttfHours,
                draw = random.Next();
            if (passed + mean * (1 - draw) >= length || (passed -= mean * Math.Log(draw)) >= length)
                return isDown;
            drawn.Add(
                hours > 0
                    ? new(from + passed, process.Component, !isDown)
                    : new(from - passed, process.Component, isDown)
            );
        }
    }
}
