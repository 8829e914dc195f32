using System.Numerics;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>What no outage changes at a bus, in per unit.</summary>
/// <param name="ShuntPower">The power that its shunt takes at a voltage of 1 pu.</param>
/// <param name="MinVoltage">The lower limit of its voltage.</param>
/// <param name="MaxVoltage">The upper limit of its voltage.</param>
/// <param name="Strength">The sum of the magnitudes of its lines' mutual admittances.</param>
internal readonly record struct AcBus(Complex ShuntPower, double MinVoltage, double MaxVoltage, double Strength);

/// <summary>A grid's admittances and limits in per unit, and the pattern of the matrices made of them.</summary>
/// <remarks>The grid must have all its AC data, and its loads must not include the shunts.</remarks>
internal sealed class AcGrid
{
    public AcGrid(Grid grid)
    {
        Grid = grid;
        IEnumerable<(int, int)> lineEnds = grid.Lines.Select(line => (line.From, line.To));
        IEnumerable<(int, int)> linkEnds = grid.Links.Select(link => (link.From, link.To));
        Pattern = new(grid.Buses.Length, lineEnds.Concat(linkEnds));

        Terminals = [.. grid.Lines.Zip(grid.Branches, TerminalsOf).SelectMany(ends => ends)];
        ILookup<int, int> terminalsOfBus = Enumerable
            .Range(0, Terminals.Length)
            .ToLookup(terminal => Terminals[terminal].NearBus);
        TerminalsAt = [.. grid.Buses.Select((_, bus) => terminalsOfBus[bus].ToArray())];
        Buses = [.. Enumerable.Range(0, grid.Buses.Length).Select(InPerUnit)];
    }

    public Grid Grid { get; }

    public double BaseMva => Grid.BaseMva;

    /// <summary>It has a node for each bus, and joins the buses of each line and of each DC link.</summary>
    public TilePattern Pattern { get; }

    public AcBus[] Buses { get; }

    /// <summary>Two for each line, numbered as <see cref="Terminal"/> says.</summary>
    public Terminal[] Terminals { get; }

    /// <summary>The numbers of the terminals at each bus.</summary>
    public int[][] TerminalsAt { get; }

    /// <summary>A branch is a pi section behind an ideal transformer at its first bus.</summary>
    private Terminal[] TerminalsOf(Line line, Branch branch)
    {
        Complex series = 1 / new Complex(branch.Ac.ResistancePu!.Value, branch.ReactancePu);
        Complex withCharging = series + new Complex(0, branch.Ac.ChargingPu!.Value / 2);
        Complex turnsRatio = Complex.FromPolarCoordinates(branch.Tap, line.ShiftRadians);
        double rating = line.RatingMw / BaseMva;

        Terminal start = new(
            NearBus: line.From,
            FarBus: line.To,
            SelfAdmittance: withCharging / (branch.Tap * branch.Tap) + new Complex(0, branch.Ac.FromShuntPu),
            MutualAdmittance: -series / Complex.Conjugate(turnsRatio),
            rating,
            Pattern.Slot(line.From, line.To)
        );
        Terminal end = new(
            NearBus: line.To,
            FarBus: line.From,
            SelfAdmittance: withCharging + new Complex(0, branch.Ac.ToShuntPu),
            MutualAdmittance: -series / turnsRatio,
            rating,
            Pattern.Slot(line.To, line.From)
        );
        return [start, end];
    }

    private AcBus InPerUnit(int bus)
    {
        BusAc given = Grid.Buses[bus].Ac;
        Complex shuntPower = new Complex(given.ShuntMw, -given.ShuntMvar) / BaseMva;
        double strength = TerminalsAt[bus].Sum(terminal => Terminals[terminal].MutualAdmittance.Magnitude);
        return new(shuntPower, given.MinVoltagePu!.Value, given.MaxVoltagePu!.Value, strength);
    }
}
