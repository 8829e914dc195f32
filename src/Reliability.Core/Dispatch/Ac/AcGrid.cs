using System.Numerics;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>One end of a line, into which flows the current Own * (the voltage here) + Mutual * (the voltage at the far end).</summary>
/// <param name="Near">The bus at this end.</param>
/// <param name="Far">The bus at the other.</param>
/// <param name="Own">In per unit, like the rest.</param>
/// <param name="Mutual">It includes the tap and the shift.</param>
/// <param name="Rating">On the apparent power; infinite for none.</param>
/// <param name="Slot">That of the block in the near bus's row and the far bus's column.</param>
internal readonly record struct Terminal(int Near, int Far, Complex Own, Complex Mutual, double Rating, int Slot);

/// <summary>What no outage changes at a bus, in per unit: what its shunt takes at 1 pu, its limits, and the sum of its lines' admittances.</summary>
internal readonly record struct AcBus(Complex ShuntPower, double MinVoltage, double MaxVoltage, double Strength);

/// <summary>A grid's admittances and limits in per unit, and the pattern of the matrices that are made of them.</summary>
/// <remarks>The grid has all its AC data, and its loads do not include the shunts.</remarks>
internal sealed class AcGrid
{
    public AcGrid(Grid grid)
    {
        Grid = grid;
        Pattern = new(
            grid.Buses.Length,
            [.. grid.Lines.Select(line => (line.From, line.To)), .. grid.Links.Select(link => (link.From, link.To))]
        );
        Terminals = [.. grid.Lines.Zip(grid.Branches).SelectMany(pair => Ends(pair.First, pair.Second))];
        ILookup<int, int> atBus = Enumerable.Range(0, Terminals.Length).ToLookup(end => Terminals[end].Near);
        TerminalsAt = [.. grid.Buses.Select((_, bus) => atBus[bus].ToArray())];
        Buses =
        [
            .. grid.Buses.Select(
                (bus, index) =>
                    new AcBus(
                        new Complex(bus.Ac.ShuntMw, -bus.Ac.ShuntMvar) / BaseMva,
                        bus.Ac.MinVoltagePu!.Value,
                        bus.Ac.MaxVoltagePu!.Value,
                        atBus[index].Sum(end => Terminals[end].Mutual.Magnitude)
                    )
            ),
        ];
    }

    public Grid Grid { get; }

    public double BaseMva => Grid.BaseMva;

    public BlockPattern Pattern { get; }

    public AcBus[] Buses { get; }

    /// <summary>Line k starts at terminal 2k and ends at 2k + 1.</summary>
    public Terminal[] Terminals { get; }

    public int[][] TerminalsAt { get; }

    /// <summary>A pi section behind an ideal transformer at the first bus.</summary>
    private Terminal[] Ends(Line line, Branch branch)
    {
        Complex series = 1 / new Complex(branch.Ac.ResistancePu!.Value, branch.ReactancePu),
            ratio = Complex.FromPolarCoordinates(branch.Tap, line.ShiftRadians);
        Complex own = series + new Complex(0, branch.Ac.ChargingPu!.Value / 2);
        return
        [
            End(
                line.From,
                line.To,
                own / (branch.Tap * branch.Tap) + new Complex(0, branch.Ac.FromShuntPu),
                -series / Complex.Conjugate(ratio)
            ),
            End(line.To, line.From, own + new Complex(0, branch.Ac.ToShuntPu), -series / ratio),
        ];

        Terminal End(int near, int far, Complex self, Complex mutual) =>
            new(near, far, self, mutual, line.RatingMw / BaseMva, Pattern.Slot(near, far));
    }
}
