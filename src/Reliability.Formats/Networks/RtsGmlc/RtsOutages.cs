using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using static System.FormattableString;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>
/// The outage columns of the RTS-GMLC tables, which a folder may lack. Zeros stand for equipment that never fails.
/// </summary>
internal sealed class RtsOutages(ImportNotes notes)
{
    /// <summary>Half of the last digit to which the forced outage rates are published.</summary>
    private const double RoundingOfRate = 0.0005;

    private static readonly Column ForcedOutageRate = new("FOR", ColumnUse.Optional);
    private static readonly Column Mttf = new("MTTF Hr", ColumnUse.Optional);
    private static readonly Column Mttr = new("MTTR Hr", ColumnUse.Optional);
    private static readonly NumberBounds MeanHours = new(InputLimits.LeastMeanHours, InputLimits.MostMeanHours);

    public static Column[] UnitColumns => [ForcedOutageRate, Mttf, Mttr];

    /// <summary>The ids of the equipment whose rows do not say how it fails.</summary>
    public HashSet<string> Lacking { get; } = [];

    /// <summary>
    /// How a unit fails, from any two of its three columns. Null if it never does, if the row does not say, or once a
    /// problem is reported.
    /// </summary>
    public OutageModel? OfUnit(Row row, string id)
    {
        double? statedRate = Read(row, ForcedOutageRate, most: 1);
        double? mttfHours = Read(row, Mttf);
        double? mttrHours = Read(row, Mttr);
        double[] given = [.. new[] { statedRate, mttfHours, mttrHours }.OfType<double>()];

        bool neverFails = given.Length > 0 && given.All(value => value == 0);
        if (neverFails)
            return null;
        if (given.Length < 2)
            return Lack(row, id, hasSomeData: given.Length > 0);

        bool hasBothTimes = mttfHours is not null && mttrHours is not null;
        if (!hasBothTimes && statedRate == 0)
            return null;

        double? repairPerRunningHour = statedRate / (1 - statedRate);
        mttfHours ??= mttrHours / repairPerRunningHour;
        mttrHours ??= mttfHours * repairPerRunningHour;
        OutageModel outage = new(mttfHours!.Value, mttrHours!.Value);
        if (!CheckMeanTimes(row, outage, ColumnBehind(row, Mttf), ColumnBehind(row, Mttr)))
            return null;

        if (statedRate is { } rate && Math.Abs(outage.Unavailability - rate) > RoundingOfRate)
        {
            string cause = Invariant(
                $"{rate} disagrees with {Mttf.Name} and {Mttr.Name}, which give {outage.Unavailability:G4}."
            );
            row.Reject(ForcedOutageRate, cause);
        }
        return outage;
    }

    /// <summary>As <see cref="OfUnit"/>, for a branch or a link.</summary>
    public OutageModel? OfLine(Row row, string id, Column failureColumn, Column repairColumn)
    {
        double? failuresPerYear = Read(row, failureColumn);
        double? repairHours = Read(row, repairColumn);
        if (failuresPerYear == 0)
            return null;
        if (failuresPerYear is null || repairHours is null)
            return Lack(row, id, hasSomeData: (failuresPerYear ?? repairHours) is not null);

        OutageModel outage = OutageModel.FromRate(failuresPerYear.Value, repairHours.Value);
        return CheckMeanTimes(row, outage, failureColumn, repairColumn) ? outage : null;
    }

    private static bool IsGiven(Row row, Column column) => row.RawText(column) is not ("" or "NA");

    private static double? Read(Row row, Column column, double most = double.MaxValue) =>
        IsGiven(row, column) ? row.Number(column, least: 0, most) : null;

    /// <summary>The column of a mean time, or that of the rate from which it was worked out.</summary>
    private static Column ColumnBehind(Row row, Column meanTime) =>
        IsGiven(row, meanTime) ? meanTime : ForcedOutageRate;

    private OutageModel? Lack(Row row, string id, bool hasSomeData)
    {
        Lacking.Add(id);
        if (hasSomeData)
            notes.Add(row.Place, "outage data of only one number say too little, and are left out", id);
        return null;
    }

    /// <summary>Whether both mean times are in bounds. The column of the first that is not is rejected.</summary>
    private static bool CheckMeanTimes(Row row, OutageModel outage, Column failureColumn, Column repairColumn) =>
        CheckMeanTime(row, outage.MttfHours, failureColumn) && CheckMeanTime(row, outage.MttrHours, repairColumn);

    private static bool CheckMeanTime(Row row, double hours, Column column)
    {
        if (MeanHours.Contains(hours))
            return true;

        string cause =
            $"{row.RawText(column)} cannot describe equipment that fails. "
            + "If it never does, give 0 in all of its outage columns.";
        row.Reject(column, cause);
        return false;
    }
}
