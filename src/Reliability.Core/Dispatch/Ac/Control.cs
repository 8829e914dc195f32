using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

internal enum ControlKind
{
    Supply,
    Reactive,

    /// <summary>Load that is shed, at its power factor.</summary>
    Shed,

    /// <summary>The same for a negative demand, which costs nothing.</summary>
    Curtailment,

    Link,

    /// <summary>Power from nowhere, which gives every case an optimum.</summary>
    Lack,
}

/// <summary>A variable of the least-shed program that injects power at a bus, between two bounds.</summary>
/// <param name="Kind">What it stands for.</param>
/// <param name="Bus">Where it injects.</param>
/// <param name="Injects">What each unit of it injects.</param>
/// <param name="Least">Finite.</param>
/// <param name="Most">Above that, and infinite for a lack.</param>
internal readonly record struct Control(ControlKind Kind, int Bus, Complex Injects, double Least, double Most)
{
    private static readonly Complex[] Directions = [1, -1, Complex.ImaginaryOne, -Complex.ImaginaryOne];

    /// <summary>The bus from which a link takes what it injects.</summary>
    public int Source { get; init; }

    /// <summary>The number of that link.</summary>
    public int Link { get; init; }

    public double Cost =>
        Kind == ControlKind.Shed ? 1
        : Kind == ControlKind.Lack ? AcOptimum.Penalty
        : 0;

    /// <summary>What a live bus must be given with all its controls at 0.</summary>
    public static Complex FixedDemand(in BusTerms terms) =>
        terms.HasReactiveRange ? terms.Demand : terms.Demand - new Complex(0, terms.MostReactive);

    /// <summary>Lists those of a case's live buses and links.</summary>
    public static void ListAll(AcGrid ac, AcCase state, List<Control> controls)
    {
        controls.Clear();
        for (int bus = 0; bus < state.Buses.Length; bus++)
        {
            if (!state.IsLive(bus))
                continue;
            BusTerms terms = state.Buses[bus];
            if (terms.Supply > 0)
                controls.Add(new(ControlKind.Supply, bus, 1, 0, terms.Supply));
            if (terms.HasReactiveRange)
                controls.Add(
                    new(ControlKind.Reactive, bus, Complex.ImaginaryOne, terms.LeastReactive, terms.MostReactive)
                );
            if (Math.Abs(terms.Demand.Real) is > 0 and double size)
                controls.Add(
                    new(
                        terms.Demand.Real > 0 ? ControlKind.Shed : ControlKind.Curtailment,
                        bus,
                        terms.Demand / size,
                        0,
                        size
                    )
                );
            foreach (Complex direction in Directions)
                controls.Add(new(ControlKind.Lack, bus, direction, 0, double.PositiveInfinity));
        }
        foreach ((int index, Model.Link link) in ac.Grid.Links.Index())
        {
            if (state.IsLinkLive(index) && link.MaxMw > link.MinMw)
                controls.Add(
                    new(ControlKind.Link, link.To, 1, link.MinMw / ac.BaseMva, link.MaxMw / ac.BaseMva)
                    {
                        Source = link.From,
                        Link = index,
                    }
                );
        }
    }
}
