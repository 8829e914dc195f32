using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>Reads the matrix "branch", whose rows become the branches L1, L2 and so on.</summary>
internal static class MatpowerBranches
{
    private const double FullTurnDegrees = 360;

    private static readonly RecordColumn F_BUS = new(1, "fbus", NumberBounds.BusNumber);
    private static readonly RecordColumn T_BUS = new(2, "tbus", NumberBounds.BusNumber);
    private static readonly RecordColumn BR_R = new(3, "r", NumberBounds.Signed);
    private static readonly RecordColumn BR_X = new(4, "x", NumberBounds.Signed);
    private static readonly RecordColumn BR_B = new(5, "b", NumberBounds.Signed);
    private static readonly RecordColumn RATE_A = new(6, "rateA", NumberBounds.Rating);
    private static readonly RecordColumn RATE_B = new(7, "rateB", NumberBounds.Rating);
    private static readonly RecordColumn RATE_C = new(8, "rateC", NumberBounds.Rating);
    private static readonly RecordColumn TAP = new(9, "ratio", NumberBounds.NotNegative);
    private static readonly RecordColumn SHIFT = new(10, "angle", NumberBounds.Degrees);
    private static readonly RecordColumn BR_STATUS = new(11, "status", NumberBounds.Status);
    private static readonly RecordColumn ANGMIN = new(12, "angmin", NumberBounds.Any, Default: 0);
    private static readonly RecordColumn ANGMAX = new(13, "angmax", NumberBounds.Any, Default: 0);

    public static void Read(MatpowerCase values, ImportBuilder system)
    {
        foreach ((int index, NetworkRecord row) in values.Rows("branch", leastColumns: BR_STATUS.Position).Index())
        {
            string id = $"L{index + 1}";
            bool isAdded = AddBranch(row, id, system);
            if (isAdded && values.HasAngleLimits && LimitsAngle(row))
                system.Notes.Add(row.Place, "limits on the angle across a branch are not applied", id);
        }
    }

    private static bool AddBranch(NetworkRecord row, string id, ImportBuilder system)
    {
        // A line has a ratio of 0.
        double ratio = row.Number(TAP);
        bool hasTap = ratio != 0;

        string from = system.Buses.NamedBy(row, F_BUS);
        string to = system.Buses.NamedBy(row, T_BUS);
        Branch branch = new(id, from, to, row.Number(BR_X))
        {
            Tap = hasTap ? ratio : 1,
            ShiftDegrees = row.Number(SHIFT),
            Ac = new BranchAc(row.Number(BR_R), row.Number(BR_B)),
        };
        branch = ImportBuilder.Rated(branch, row.Number(RATE_A), row.Number(RATE_B), row.Number(RATE_C));

        bool isTransformer = hasTap || branch.ShiftDegrees != 0 || JoinsTwoVoltages(branch, system.Buses);
        return system.AddBranch(row.Place, branch, isTransformer, inService: row.IsOn(BR_STATUS));
    }

    private static bool JoinsTwoVoltages(Branch branch, ImportedBuses buses)
    {
        double fromKv = buses.KvOf(branch.From);
        double toKv = buses.KvOf(branch.To);
        bool bothAreStated = fromKv * toKv > 0;
        return bothAreStated && fromKv != toKv;
    }

    /// <summary>A limit of 0, or of a full turn or more, stands for none.</summary>
    private static bool LimitsAngle(NetworkRecord row)
    {
        double leastDegrees = row.Number(ANGMIN);
        if (leastDegrees != 0 && leastDegrees > -FullTurnDegrees)
            return true;

        double mostDegrees = row.Number(ANGMAX);
        return mostDegrees != 0 && mostDegrees < FullTurnDegrees;
    }
}
