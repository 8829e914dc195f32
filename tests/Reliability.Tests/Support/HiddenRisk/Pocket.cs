using Reliability.Core.Model;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>Adds a load behind a few feeders, which it takes several outages at once to cut off.</summary>
internal sealed class Pocket
{
    private readonly Sketch sketch;
    private readonly Dice dice;
    private readonly Bus bus;
    private readonly string[] hosts;
    private readonly Feed feed;
    private readonly PocketDesign design;
    private readonly OutageModel feederOutage;
    private readonly List<string> traits = [];

    private Pocket(Sketch sketch, Bus bus, string[] hosts, Feed feed)
    {
        this.sketch = sketch;
        this.bus = bus;
        this.hosts = hosts;
        this.feed = feed;
        dice = sketch.Dice;
        design = PocketDesign.Draw(sketch, bus, feed);
        feederOutage = dice.Outage(design.FeederUnavailability);
    }

    /// <param name="sketch">The system so far.</param>
    /// <param name="bus">The pocket's whole load, which is not yet in the system.</param>
    /// <param name="hosts">The buses from which it may be fed.</param>
    /// <param name="mayNest">Whether part of the load may lie in a further pocket behind this one.</param>
    public static void Add(Sketch sketch, Bus bus, string[] hosts, bool mayNest)
    {
        Feed feed = sketch.Dice.OneOf(Feed.Radial, Feed.Radial, Feed.Unequal, Feed.Linked, Feed.Bypassed, Feed.Looped);
        Pocket pocket = new(sketch, bus, hosts, feed);
        double innerMw = mayNest ? Dice.Rounded(bus.PeakLoadMw * sketch.Dice.Between(0.2, 0.6)) : 0;
        pocket.Build(bus.PeakLoadMw - innerMw);
        if (innerMw > 0)
            Add(sketch, bus with { Id = $"{bus.Id}Inner", PeakLoadMw = innerMw }, [bus.Id], mayNest: false);
    }

    private void Build(double ownLoadMw)
    {
        if (bus.Series != Bus.DefaultSeries)
            traits.Add("own series");
        Branch[] feeders = feed == Feed.Looped ? AddLoop(ownLoadMw) : AddSideBySide(ownLoadMw);
        sketch.Safeguards.AddRange(feeders.Take(1).Select(feeder => feeder.Id));
        if (feeders.Length > 0 && design.FeederMaintenance is HourRange hours)
        {
            sketch.Branches[sketch.Branches.IndexOf(feeders[0])] = feeders[0] with { Maintenance = [hours] };
            traits.Add("branch maintenance");
        }
        if (feeders.Length > 1 && dice.Chance(0.3))
            AddCommonMode(feeders[^dice.Whole(2, feeders.Length)..]);
        if (design.Units > 0)
            AddUnits();
        if (sketch.Climate.HasWind && dice.Chance(0.4))
        {
            sketch.AddWindFarm(bus.Id, bus.PeakLoadMw * dice.Between(0.2, 0.8));
            traits.Add("wind");
        }

        string[] parts = [$"{feed} x{design.Feeders}".ToLowerInvariant(), .. traits];
        sketch.Note($"{bus.Id} ({string.Join(", ", parts)})");
    }

    private Branch[] AddSideBySide(double loadMw)
    {
        sketch.AddBus(bus.Id, loadMw, bus.Series);
        string host = dice.OneOf(hosts);
        double reactancePu = dice.Between(0.03, 0.3);
        if (feed == Feed.Linked)
            AddLink();
        if (design.Bypass is PocketDesign.WeakPath bypass)
            AddBypass(host, reactancePu * bypass.ReactanceRatio, bypass.RatingMw);

        int branches = feed == Feed.Linked ? design.Feeders - 1 : design.Feeders;
        return [.. Enumerable.Range(0, branches).Select(_ => AddFeeder())];

        Branch AddFeeder()
        {
            double unevenness = feed == Feed.Unequal ? dice.Between(0.7, 1.4) : 1;
            OutageModel outage = feed == Feed.Unequal ? dice.Outage(design.FeederUnavailability) : feederOutage;
            return sketch.AddBranch(host, bus.Id, reactancePu * unevenness, design.RatingMw, outage);
        }
    }

    private void AddLink()
    {
        double mostMw = Dice.Rounded(design.RatingMw);
        DcLink link = new($"D{sketch.Links.Count + 1}", dice.OneOf(hosts), bus.Id, dice.OneOf(0, -mostMw), mostMw)
        {
            Outage = dice.Outage(design.FeederUnavailability),
        };
        sketch.Links.Add(link);
        sketch.Safeguards.Add(link.Id);
    }

    /// <summary>It runs through a bus with no load, and its weak half does not touch the pocket.</summary>
    private void AddBypass(string host, double reactancePu, double ratingMw)
    {
        Bus midway = sketch.AddBus($"{bus.Id}Tap", 0);
        OutageModel outage = dice.Outage(Math.Min(design.FeederUnavailability, dice.Between(1e-4, 3e-3)));
        sketch.AddBranch(host, midway.Id, reactancePu / 2, ratingMw, outage);
        sketch.AddBranch(midway.Id, bus.Id, reactancePu / 2, design.RatingMw, outage: null);
    }

    private Branch[] AddLoop(double loadMw)
    {
        string[] ends = [bus.Id, .. Enumerable.Range(2, design.Feeders - 1).Select(number => $"{bus.Id}{number}")];
        foreach (string end in ends)
            sketch.AddBus(end, loadMw / ends.Length, bus.Series);

        // A tie that could fail would leave one bus of three behind a cut of only two branches.
        foreach (string end in ends[1..])
            AddBranch(bus.Id, end, ends.Length == 2 ? feederOutage : null);
        return [.. ends.Select(end => AddBranch(dice.OneOf(hosts), end, dice.Outage(design.FeederUnavailability)))];

        Branch AddBranch(string from, string to, OutageModel? outage) =>
            sketch.AddBranch(from, to, dice.Between(0.1, 0.4), design.RatingMw, outage);
    }

    /// <summary>It is about as likely as those feeders are to be out together by chance.</summary>
    private void AddCommonMode(Branch[] feeders)
    {
        double unavailability = Math.Pow(design.FeederUnavailability, feeders.Length) * dice.Between(0.3, 5);
        sketch.AddCommonMode(feeders, unavailability);
        traits.Add($"common mode x{feeders.Length}");
    }

    private void AddUnits()
    {
        sketch.AddUnits(bus.Id, design.Units, design.UnitMw, dice.Outage(design.UnitUnavailability));
        sketch.Safeguards.Add(sketch.Units[^1].Id);
        traits.Add($"units x{design.Units}");
        if (dice.Chance(0.2))
        {
            sketch.DerateLastUnit();
            traits.Add("derate");
        }
        else if (dice.Chance(0.25))
        {
            sketch.Units[^1] = sketch.Units[^1] with { Maintenance = [sketch.Climate.DrawMaintenance()] };
            traits.Add("unit maintenance");
        }
    }
}
