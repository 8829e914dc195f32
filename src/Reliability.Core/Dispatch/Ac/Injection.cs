using System.Numerics;
using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Ac;

internal enum InjectionKind
{
    /// <summary>The active output of a bus's units.</summary>
    Supply,

    /// <summary>The reactive output of a bus's sources.</summary>
    Reactive,

    /// <summary>Load that is shed, at its power factor.</summary>
    Shed,

    /// <summary>A negative demand that is cut back, at its power factor. That costs nothing.</summary>
    Curtailment,

    /// <summary>The transfer over a DC link.</summary>
    Link,

    /// <summary>Power from nowhere, which gives every case an optimum.</summary>
    Imbalance,
}

/// <summary>A variable of the optimal power flow that injects power at a bus, in per unit.</summary>
/// <param name="Kind">What it stands for.</param>
/// <param name="Bus">Where it injects.</param>
/// <param name="Direction">The active and reactive power that each unit of it injects.</param>
/// <param name="Least">Its lower bound, which is finite.</param>
/// <param name="Most">Its upper bound, which is above the lower one. That of an imbalance is infinite.</param>
internal readonly record struct Injection(InjectionKind Kind, int Bus, Complex Direction, double Least, double Most)
{
    private static readonly Complex[] ImbalanceDirections = [1, -1, Complex.ImaginaryOne, -Complex.ImaginaryOne];

    /// <summary>For a link, the bus from which it takes what it injects.</summary>
    public int SourceBus { get; init; }

    /// <summary>For a link, its number.</summary>
    public int LinkIndex { get; init; }

    public bool IsLink => Kind == InjectionKind.Link;

    /// <summary>What each unit of it adds to the objective.</summary>
    public double Cost =>
        Kind switch
        {
            InjectionKind.Shed => 1,
            InjectionKind.Imbalance => OpfResult.ImbalancePenalty,
            _ => 0,
        };

    /// <summary>Replaces the contents of a list with the injections of a case's live buses and links.</summary>
    public static void ListAll(AcGrid acGrid, AcCase acCase, List<Injection> injections)
    {
        injections.Clear();
        for (int bus = 0; bus < acCase.Buses.Length; bus++)
        {
            if (acCase.IsLive(bus))
                ListAtBus(bus, acCase.Buses[bus], injections);
        }

        Link[] links = acGrid.Grid.Links;
        for (int index = 0; index < links.Length; index++)
        {
            if (acCase.IsLinkLive(index) && links[index].MaxMw > links[index].MinMw)
                injections.Add(OfLink(index, links[index], acGrid.BaseMva));
        }
    }

    private static void ListAtBus(int bus, in BusConditions conditions, List<Injection> injections)
    {
        (Complex demand, double supply, double leastReactive, double mostReactive) = conditions;
        if (supply > 0)
            injections.Add(new(InjectionKind.Supply, bus, Complex.One, Least: 0, Most: supply));
        if (conditions.HasReactiveRange)
            injections.Add(new(InjectionKind.Reactive, bus, Complex.ImaginaryOne, leastReactive, mostReactive));

        double activeDemand = Math.Abs(demand.Real);
        if (activeDemand > 0)
        {
            InjectionKind kind = conditions.HasLoad ? InjectionKind.Shed : InjectionKind.Curtailment;
            injections.Add(new(kind, bus, demand / activeDemand, Least: 0, Most: activeDemand));
        }

        foreach (Complex direction in ImbalanceDirections)
            injections.Add(new(InjectionKind.Imbalance, bus, direction, Least: 0, Most: double.PositiveInfinity));
    }

    private static Injection OfLink(int index, Link link, double baseMva) =>
        new(InjectionKind.Link, link.To, Complex.One, link.MinMw / baseMva, link.MaxMw / baseMva)
        {
            SourceBus = link.From,
            LinkIndex = index,
        };
}
