using System.Numerics;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>
/// Puts one transformer's ratios, impedances and magnetising branch on the system's bases. Three codes in its first
/// line say in which units the file gives them.
/// </summary>
/// <param name="head">The transformer's first line.</param>
/// <param name="impedances">Its second line.</param>
/// <param name="baseMva">The system's base.</param>
/// <param name="system">Has the buses, with their base voltages.</param>
internal sealed class RawTransformerBases(
    NetworkRecord head,
    NetworkRecord impedances,
    double baseMva,
    ImportBuilder system
)
{
    private const double WattsPerMw = 1e6;

    private static readonly RecordColumn CW = new(5, "CW", new NumberBounds(1, 3), Default: 1);
    private static readonly RecordColumn CZ = new(6, "CZ", new NumberBounds(1, 3), Default: 1);
    private static readonly RecordColumn CM = new(7, "CM", new NumberBounds(1, 2), Default: 1);
    private static readonly RecordColumn MAG1 = new(8, "MAG1", NumberBounds.Any, Default: 0);
    private static readonly RecordColumn MAG2 = new(9, "MAG2", NumberBounds.Signed, Default: 0);

    private static readonly PairColumns Pair12 = new(firstPosition: 1, "1-2");
    private static readonly PairColumns Pair23 = new(firstPosition: 4, "2-3");
    private static readonly PairColumns Pair31 = new(firstPosition: 7, "3-1");

    /// <summary>The values of CW, which gives the unit of each winding's ratio.</summary>
    private enum RatioCode
    {
        PerUnitOfBusVoltage = 1,
        Kv = 2,
        PerUnitOfWindingVoltage = 3,
    }

    /// <summary>The values of CZ, which says what R and X are.</summary>
    private enum ImpedanceCode
    {
        OnSystemBase = 1,

        /// <summary>R and X are on the MVA base of their own pair of windings.</summary>
        OnOwnBase = 2,

        /// <summary>R is the load loss in W, and X is |Z| on the pair's own base.</summary>
        LoadLossAndMagnitude = 3,
    }

    /// <summary>The values of CM, which says what MAG1 and MAG2 are.</summary>
    private enum MagnetisingCode
    {
        /// <summary>MAG2 is a susceptance on the system's base.</summary>
        OnSystemBase = 1,

        /// <summary>MAG1 is the no-load loss in W, and MAG2 the exciting current on the first winding's base.</summary>
        LossAndExcitingCurrent = 2,
    }

    public bool HasNoLoadLoss() => head.Number(MAG1) != 0;

    public Complex Impedance12Pu() => ImpedancePu(Pair12);

    public Complex Impedance23Pu() => ImpedancePu(Pair23);

    public Complex Impedance31Pu() => ImpedancePu(Pair31);

    /// <summary>The ratio in a winding's line, in per unit of its bus's base voltage.</summary>
    public double RatioPu(NetworkRecord line, RawWindingColumns columns, string bus)
    {
        RatioCode code = (RatioCode)head.CodeOrDefault(CW, system.Notes);
        if (code == RatioCode.PerUnitOfBusVoltage)
            return line.NumberOrDefault(columns.WINDV, system.Notes);

        if (code == RatioCode.Kv)
        {
            double busKv = RequireBusKv(bus, code);
            return line.NumberOrDefault(columns.WINDV with { Default = busKv }, system.Notes) / busKv;
        }

        double windingKv = line.Number(columns.NOMV);
        bool hasVoltageOfBus = windingKv == 0;
        if (hasVoltageOfBus)
            return line.NumberOrDefault(columns.WINDV, system.Notes);

        double baseKv = RequireBusKv(bus, code);
        return line.NumberOrDefault(columns.WINDV, system.Notes) * windingKv / baseKv;
    }

    /// <summary>The susceptance of the magnetising branch, which stands at the bus of the first winding.</summary>
    public double MagnetisingPu(RawWinding first)
    {
        double stated = head.Number(MAG2);
        if (stated == 0 || (MagnetisingCode)head.CodeOrDefault(CM, system.Notes) == MagnetisingCode.OnSystemBase)
            return stated;

        // At 1 pu the exciting current is |Y|, and the loss is G.
        double ownMva = OwnMva(Pair12);
        double conductance = head.Number(MAG1) / WattsPerMw / ownMva;
        double susceptance = -Math.Sqrt(Math.Max(0, stated * stated - conductance * conductance));

        double busKv = system.Buses.KvOf(first.Bus);
        double windingKv = first.Line.Number(first.Columns.NOMV);
        bool bothAreStated = busKv * windingKv > 0;
        double changeOfVoltageBase = bothAreStated ? Math.Pow(busKv / windingKv, 2) : 1;
        return susceptance * ownMva / baseMva * changeOfVoltageBase;
    }

    private double RequireBusKv(string bus, RatioCode code)
    {
        double busKv = system.Buses.KvOf(bus);
        if (busKv > 0)
            return busKv;

        string cause =
            $"with CW = {(int)code} the ratio depends on the base voltage of bus {bus}, "
            + "which the bus data do not give.";
        throw head.Fault(CW, cause);
    }

    private Complex ImpedancePu(PairColumns pair)
    {
        ImpedanceCode code = (ImpedanceCode)head.CodeOrDefault(CZ, system.Notes);
        double statedX = impedances.Number(pair.X);
        if (code == ImpedanceCode.OnSystemBase)
            return new Complex(impedances.Number(pair.R), statedX);

        double ownMva = OwnMva(pair);
        Complex onOwnBase =
            code == ImpedanceCode.OnOwnBase
                ? new Complex(impedances.Number(pair.R), statedX)
                : ImpedanceFromLoadLoss(pair, magnitude: statedX, ownMva);
        return onOwnBase * baseMva / ownMva;
    }

    private Complex ImpedanceFromLoadLoss(PairColumns pair, double magnitude, double ownMva)
    {
        double loadLossWatts = impedances.Number(pair.R with { Bounds = NumberBounds.Rating });
        double resistance = loadLossWatts / WattsPerMw / ownMva;
        if (magnitude < resistance)
        {
            const string Cause = "with CZ = 3 this is the whole impedance, but the load loss alone comes to more.";
            throw impedances.Fault(pair.X, Cause);
        }
        return new Complex(resistance, Math.Sqrt(magnitude * magnitude - resistance * resistance));
    }

    private double OwnMva(PairColumns pair) =>
        impedances.NumberOrDefault(pair.SBASE with { Default = baseMva }, system.Notes);

    /// <summary>The columns of the impedance between two windings, such as R1-2, X1-2 and SBASE1-2.</summary>
    private sealed class PairColumns(int firstPosition, string windings)
    {
        public readonly RecordColumn R = new(firstPosition, $"R{windings}", NumberBounds.Signed, Default: 0);
        public readonly RecordColumn X = new(firstPosition + 1, $"X{windings}", NumberBounds.Signed);
        public readonly RecordColumn SBASE = new(firstPosition + 2, $"SBASE{windings}", NumberBounds.Positive);
    }
}
