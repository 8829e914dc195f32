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
    public const string NoteOnFlowControl = "phase shifters that control their flow are held at the angle in the file";
    public const string NoteOnCorrectionTable = "impedance correction tables are not applied";

    // The values of COD with which a winding shifts its phase to control the flow of MW.
    private const int SymmetricFlowControl = 3;
    private const int AsymmetricFlowControl = 5;

    private static readonly RecordColumn I = new(1, "I", NumberBounds.BusNumber);
    private static readonly RecordColumn J = new(2, "J", NumberBounds.BusNumber);
    private static readonly RecordColumn K = new(3, "K", NumberBounds.BusNumber, Default: 0);
    private static readonly RecordColumn CKT = RecordColumn.Text(4, "CKT");
    private static readonly RecordColumn STAT = new(12, "STAT", NumberBounds.Status, Default: 1);

    /// <summary>With three windings, STAT can also take any one of them out of service.</summary>
    private static readonly RecordColumn ThreeWindingSTAT = STAT with { Bounds = new NumberBounds(0, 4) };

    /// <summary>A star bus is no real place, so its voltage limits are as wide as makes sense.</summary>
    private static readonly BusAc StarBusAc = new()
    {
        PeakLoadMvar = 0,
        MinVoltagePu = 0.5,
        MaxVoltagePu = 1.5,
    };

    private readonly RawWindingColumns[] windingColumns =
    [
        new(winding: 1, file.Revision),
        new(winding: 2, file.Revision),
        new(winding: 3, file.Revision),
    ];

    public void Read(NetworkRecord head)
    {
        bool hasThreeWindings = head.WholeNumber(K) != 0;
        RecordColumn[] busColumns = hasThreeWindings ? [I, J, K] : [I, J];
        string[] buses = [.. busColumns.Select(column => system.Buses.NamedBy(head, column))];
        string id = ids.Claim(head.Place, "T", head[CKT], buses);

        NetworkRecord impedances = file.NextLineOf(head);
        RawTransformerBases bases = new(head, impedances, file.BaseMva, system);
        RawWinding[] windings = ReadWindings(head, bases, buses);

        bool isAdded = hasThreeWindings
            ? AddThreeWindings(id, head, bases, windings)
            : AddTwoWindings(id, head, bases, windings[0], windings[1]);
        if (isAdded && bases.HasNoLoadLoss())
            system.Notes.Add(head.Place, "the no-load losses of transformers are left out", id);
    }

    /// <summary>The impedance from each winding to the star bus, from those between the pairs of windings.</summary>
    private static Complex[] StarImpedancesPu(RawTransformerBases bases)
    {
        Complex z12 = bases.Impedance12Pu();
        Complex z23 = bases.Impedance23Pu();
        Complex z31 = bases.Impedance31Pu();
        return [(z12 + z31 - z23) / 2, (z12 + z23 - z31) / 2, (z23 + z31 - z12) / 2];
    }

    private static bool[] WindingsInService(NetworkRecord head) =>
        head.WholeNumber(ThreeWindingSTAT) switch
        {
            0 => [false, false, false],
            1 => [true, true, true],
            2 => [true, false, true],
            3 => [true, true, false],
            _ => [false, true, true],
        };

    private RawWinding[] ReadWindings(NetworkRecord head, RawTransformerBases bases, string[] buses)
    {
        RawWinding[] windings = new RawWinding[buses.Length];
        for (int i = 0; i < windings.Length; i++)
        {
            NetworkRecord line = file.NextLineOf(head);
            if (line.Fields is [RecordField only] && only.Is("0"))
                throw line.Fault(
                    windingColumns[i].WINDV,
                    "a lone 0 ends the section, but this winding has no line yet."
                );

            double ratio = bases.RatioPu(line, windingColumns[i], buses[i]);
            windings[i] = new RawWinding(buses[i], line, windingColumns[i], ratio);
        }
        return windings;
    }

    private bool AddTwoWindings(
        string id,
        NetworkRecord head,
        RawTransformerBases bases,
        RawWinding first,
        RawWinding second
    )
    {
        Complex impedancePu = bases.Impedance12Pu() * second.Ratio * second.Ratio;
        Branch branch = new(id, first.Bus, second.Bus, impedancePu.Imaginary)
        {
            Tap = first.Ratio / second.Ratio,
            Ac = new BranchAc(impedancePu.Real, ChargingPu: 0) { FromShuntPu = bases.MagnetisingPu(first) },
        };
        return AddBranch(head, first, branch, inService: head.IsOn(STAT));
    }

    private bool AddThreeWindings(string id, NetworkRecord head, RawTransformerBases bases, RawWinding[] windings)
    {
        Complex[] impedancesPu = StarImpedancesPu(bases);
        bool[] inService = WindingsInService(head);

        // With no winding to reach it, a star bus would be an empty island, so none is added. The branches are then all
        // left out, and any bus will do as their end.
        bool isConnected = windings.Where((_, i) => inService[i]).Any(winding => !system.Buses.IsIsolated(winding.Bus));
        string starBus = isConnected ? AddStarBus(id, head, windings[0]) : windings[0].Bus;

        foreach ((int i, RawWinding winding) in windings.Index())
        {
            double magnetisingPu = i == 0 ? bases.MagnetisingPu(winding) : 0;
            Branch branch = new($"{id}-W{i + 1}", winding.Bus, starBus, impedancesPu[i].Imaginary)
            {
                Tap = winding.Ratio,
                Ac = new BranchAc(impedancesPu[i].Real, ChargingPu: 0) { FromShuntPu = magnetisingPu },
            };
            AddBranch(head, winding, branch, inService[i]);
        }
        return isConnected;
    }

    private string AddStarBus(string transformerId, NetworkRecord head, RawWinding first)
    {
        Bus star = new($"{transformerId}-star", PeakLoadMw: 0)
        {
            Area = system.Buses.AreaOf(first.Bus),
            Ac = StarBusAc,
        };
        system.Buses.Add(head.Place, star, kv: 0);
        return star.Id;
    }

    /// <summary>
    /// Adds a branch with the ratings and the phase shift of a winding, and tells whether it is in service.
    /// </summary>
    private bool AddBranch(NetworkRecord head, RawWinding winding, Branch branch, bool inService)
    {
        branch = winding.Columns.Ratings.Apply(winding.Line, branch);
        branch = branch with { ShiftDegrees = winding.Line.Number(winding.Columns.ANG) };
        bool isAdded = system.AddBranch(head.Place, branch, isTransformer: true, inService);
        if (isAdded)
            NoteAdjustmentsLeftOut(winding, branch.Id);
        return isAdded;
    }

    private void NoteAdjustmentsLeftOut(RawWinding winding, string id)
    {
        NetworkRecord line = winding.Line;
        bool controlsFlow = line.WholeNumber(winding.Columns.COD) is SymmetricFlowControl or AsymmetricFlowControl;
        if (controlsFlow)
            system.Notes.Add(line.Place, NoteOnFlowControl, id);

        bool hasCorrectionTable = line.WholeNumber(winding.Columns.TAB) != 0;
        if (hasCorrectionTable)
            system.Notes.Add(line.Place, NoteOnCorrectionTable, id);
    }
}
