using System.Numerics;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Turns a transformer's four or five lines into branches, on the system's bases.</summary>
/// <remarks>
/// PSS/E puts an ideal ratio between each bus and the impedance. Two windings make one branch, with the second ratio
/// moved across the impedance. Three make a branch from each bus to a star bus.
/// </remarks>
internal sealed class RawTransformers(RawFile file, ImportBuilder system, RawIds ids)
{
    private static readonly NumberBounds Code = new(1, 3);

    // It is no real place, so its voltage has no limits but those of sense.
    private static readonly BusAc StarPoint = new()
    {
        PeakLoadMvar = 0,
        MinVoltagePu = 0.5,
        MaxVoltagePu = 1.5,
    };

    public void Read(NetworkRecord head)
    {
        string[] buses =
            head.Whole(3, "K", NumberBounds.BusNumber, absent: 0) == 0
                ? [system.BusAt(head, 1, "I"), system.BusAt(head, 2, "J")]
                : [system.BusAt(head, 1, "I"), system.BusAt(head, 2, "J"), system.BusAt(head, 3, "K")];
        string id = ids.Claim(head.Place, "T", head[4], buses);
        NetworkRecord impedances = file.NextLineOf(head);
        Winding[] windings =
        [
            .. buses.Select((bus, index) => ReadWinding(head, file.NextLineOf(head), index + 1, bus)),
        ];

        bool inService = windings is [Winding first, Winding second]
            ? AddTwoWindings(id, head, impedances, first, second)
            : AddStar(id, head, impedances, windings);
        if (inService && head.Number(8, "MAG1", NumberBounds.Any, absent: 0) != 0)
            system.Notes.Add(head.Place, "the no-load losses of transformers are left out", id);
    }

    private bool AddTwoWindings(string id, NetworkRecord head, NetworkRecord impedances, Winding first, Winding second)
    {
        Complex impedance = Impedance(head, impedances, 1, "1-2") * second.Ratio * second.Ratio;
        BranchAc ac = new(impedance.Real, 0) { FromShuntPu = Magnetising(head, impedances, first) };
        return Add(
            head,
            first,
            new(id, first.Bus, second.Bus, impedance.Imaginary) { Tap = first.Ratio / second.Ratio, Ac = ac },
            head.Status(12, "STAT")
        );
    }

    private bool AddStar(string id, NetworkRecord head, NetworkRecord impedances, Winding[] windings)
    {
        (Complex z12, Complex z23, Complex z31) = (
            Impedance(head, impedances, 1, "1-2"),
            Impedance(head, impedances, 4, "2-3"),
            Impedance(head, impedances, 7, "3-1")
        );
        Complex[] legs = [(z12 + z31 - z23) / 2, (z12 + z23 - z31) / 2, (z23 + z31 - z12) / 2];
        bool[] inService = head.Whole(12, "STAT", new(0, 4), absent: 1) switch
        {
            0 => [false, false, false],
            1 => [true, true, true],
            2 => [true, false, true],
            3 => [true, true, false],
            _ => [false, true, true],
        };

        // With no winding to reach it, a star bus would be an island of nothing. Any bus will do for branches that are left out.
        string star = windings[0].Bus;
        bool isConnected = windings.Any(winding => inService[winding.Number - 1] && !system.IsIsolated(winding.Bus));
        if (isConnected)
        {
            star = $"{id}-star";
            system.AddBus(head.Place, new(star, 0) { Area = system.AreaOf(windings[0].Bus), Ac = StarPoint }, kv: 0);
        }
        foreach ((int i, Winding winding) in windings.Index())
        {
            BranchAc ac = new(legs[i].Real, 0) { FromShuntPu = i == 0 ? Magnetising(head, impedances, winding) : 0 };
            Add(
                head,
                winding,
                new($"{id}-W{winding.Number}", winding.Bus, star, legs[i].Imaginary) { Tap = winding.Ratio, Ac = ac },
                inService[i]
            );
        }
        return isConnected;
    }

    /// <summary>Adds a branch with the ratings and the phase shift of a winding.</summary>
    private bool Add(NetworkRecord head, Winding winding, Branch branch, bool inService)
    {
        (NetworkRecord line, int n) = (winding.Line, winding.Number);
        branch = line.Rate(branch, 4) with
        {
            ShiftDegrees = line.Number(3, $"ANG{n}", NumberBounds.Degrees, absent: 0),
        };
        if (!system.AddBranch(head.Place, branch, isTransformer: true, inService))
            return false;

        (int control, int table) = file.Revision switch
        {
            <= 33 => (7, 14),
            34 => (16, 23),
            _ => (16, 24),
        };
        if (line.Whole(control, $"COD{n}", NumberBounds.Signed, absent: 0) is 3 or 5)
            system.Notes.Add(
                line.Place,
                "phase shifters that control their flow are held at the angle in the file",
                branch.Id
            );
        if (line.Whole(table, $"TAB{n}", NumberBounds.NotNegative, absent: 0) != 0)
            system.Notes.Add(line.Place, "impedance correction tables are not applied", branch.Id);
        return true;
    }

    /// <summary>CW says whether the ratio is in per unit of the bus's voltage (1), in kV (2), or in per unit of the winding's own (3).</summary>
    private Winding ReadWinding(NetworkRecord head, NetworkRecord line, int n, string bus)
    {
        long code = head.Whole(5, "CW", Code, absent: 1);
        double unitKv = code switch
        {
            1 => 0,
            2 => 1,
            _ => line.Number(2, $"NOMV{n}", NumberBounds.NotNegative, absent: 0),
        };
        if (unitKv == 0)
            return new(n, bus, line, line.Number(1, $"WINDV{n}", NumberBounds.Positive, absent: 1));

        double busKv = system.KvOf(bus);
        return busKv > 0
            ? new(
                n,
                bus,
                line,
                line.Number(1, $"WINDV{n}", NumberBounds.Positive, absent: code == 2 ? busKv : 1) * unitKv / busKv
            )
            : throw head.Fault(
                5,
                "CW",
                $"with CW = {code} the ratio depends on the base voltage of bus {bus}, which the bus data do not give."
            );
    }

    /// <summary>CZ says whether R and X are on the system's MVA base (1), on the pair's own (2), or a load loss in W and |Z| on the pair's own (3).</summary>
    private Complex Impedance(NetworkRecord head, NetworkRecord line, int column, string pair)
    {
        long code = head.Whole(6, "CZ", Code, absent: 1);
        double stated = line.Number(column + 1, $"X{pair}", NumberBounds.Signed);
        if (code == 1)
            return new(line.Number(column, $"R{pair}", NumberBounds.Signed, absent: 0), stated);

        double ownMva = line.Number(column + 2, $"SBASE{pair}", NumberBounds.Positive, absent: file.BaseMva);
        if (code == 2)
            return new Complex(line.Number(column, $"R{pair}", NumberBounds.Signed, absent: 0), stated)
                * file.BaseMva
                / ownMva;

        double resistance = line.Number(column, $"R{pair}", NumberBounds.Rating, absent: 0) / 1e6 / ownMva;
        return stated >= resistance
            ? new Complex(resistance, Math.Sqrt(stated * stated - resistance * resistance)) * file.BaseMva / ownMva
            : throw line.Fault(
                column + 1,
                $"X{pair}",
                "with CZ = 3 this is the whole impedance, but the load loss alone comes to more."
            );
    }

    /// <summary>CM says whether MAG2 is a susceptance on the system's base (1), or the exciting current on the first winding's own, with MAG1 its loss in W (2).</summary>
    private double Magnetising(NetworkRecord head, NetworkRecord impedances, Winding first)
    {
        double stated = head.Number(9, "MAG2", NumberBounds.Signed, absent: 0);
        if (stated == 0 || head.Whole(7, "CM", new(1, 2), absent: 1) == 1)
            return stated;

        double ownMva = impedances.Number(3, "SBASE1-2", NumberBounds.Positive, absent: file.BaseMva),
            conductance = head.Number(8, "MAG1", NumberBounds.Any, absent: 0) / 1e6 / ownMva;
        (double busKv, double ownKv) = (
            system.KvOf(first.Bus),
            first.Line.Number(2, "NOMV1", NumberBounds.NotNegative, absent: 0)
        );
        return -Math.Sqrt(Math.Max(0, stated * stated - conductance * conductance))
            * ownMva
            / file.BaseMva
            * (busKv * ownKv > 0 ? Math.Pow(busKv / ownKv, 2) : 1);
    }

    /// <summary>A winding, whose ratio is in per unit of its bus's base voltage.</summary>
    private sealed record Winding(int Number, string Bus, NetworkRecord Line, double Ratio);
}
