namespace Reliability.Formats.Networks.Matlab.Running;

/// <summary>The constants that MATPOWER's functions idx_bus, idx_gen and so on give.</summary>
internal static class ColumnNames
{
    private const string PowerFlowResults = "PF QF PT QT MU_SF MU_ST";
    private const string UnitMultipliers = "MU_PMAX MU_PMIN MU_QMAX MU_QMIN";
    private const string UnitStart = "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN";
    private const string UnitRest = "PC1 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF";
    private const string BranchStart = "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS";

    /// <summary>
    /// The outputs of each function. Those of a unit and a branch are not in the order of their columns.
    /// </summary>
    public static IReadOnlyDictionary<string, (string Name, int Value)[]> ByFunction { get; } =
        new Dictionary<string, (string Name, int Value)[]>
        {
            ["idx_bus"] =
            [
                .. Numbered("PQ PV REF NONE"),
                .. Numbered("BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN"),
                .. Numbered("LAM_P LAM_Q MU_VMAX MU_VMIN", first: 14),
            ],
            ["idx_gen"] =
            [
                .. Numbered(UnitStart),
                .. Numbered(UnitMultipliers, first: 22),
                .. Numbered(UnitRest, first: 11),
            ],
            ["idx_brch"] =
            [
                .. Numbered(BranchStart),
                .. Numbered(PowerFlowResults, first: 14),
                .. Numbered("ANGMIN ANGMAX", first: 12),
                .. Numbered("MU_ANGMIN MU_ANGMAX", first: 20),
            ],
            ["idx_cost"] = [.. Numbered("PW_LINEAR POLYNOMIAL"), .. Numbered("MODEL STARTUP SHUTDOWN NCOST COST")],
        };

    /// <summary>The fields of the one struct that idx_dcline gives.</summary>
    public static (string Name, int Value)[] OfDcLine { get; } =
    [
        .. Numbered("F_BUS T_BUS BR_STATUS PF PT QF QT VF VT PMIN PMAX QMINF QMAXF QMINT QMAXT LOSS0 LOSS1"),
        .. Numbered("MU_PMIN MU_PMAX MU_QMINF MU_QMAXF MU_QMINT MU_QMAXT", first: 18),
    ];

    private static IEnumerable<(string Name, int Value)> Numbered(string names, int first = 1) =>
        names.Split(' ').Select((name, index) => (name, first + index));
}
