using Reliability.Core.Model;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using static System.FormattableString;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>The outage columns of the RTS-GMLC tables. Zeros stand for equipment that never fails.</summary>
internal static class RtsOutages
{
    /// <summary>Half of the last digit to which the forced outage rates are published.</summary>
    private const double RoundingOfRate = 0.0005;

    private static readonly Column ForcedOutageRate = new("FOR");
    private static readonly Column Mttf = new("MTTF Hr");
    private static readonly Column Mttr = new("MTTR Hr");
    private static readonly NumberBounds MeanHours = new(InputLimits.LeastMeanHours, InputLimits.MostMeanHours);

    public static Column[] UnitColumns => [ForcedOutageRate, Mttf, Mttr];

    /// <summary>How a unit fails; null if it never does, or once a problem is reported.</summary>
    public static OutageModel? OfUnit(Row row)
    {
        double? statedRate = row.Number(ForcedOutageRate, 0, 1);
        double? mttfHours = row.Number(Mttf, least: 0);
        double? mttrHours = row.Number(Mttr, least: 0);
        if (statedRate is null || mttfHours is null || mttrHours is null)
            return null;

        bool neverFails = statedRate == 0 && mttfHours == 0 && mttrHours == 0;
        if (neverFails)
            return null;

        OutageModel outage = new(mttfHours.Value, mttrHours.Value);
        if (!CheckMeanTimes(row, outage, Mttf, Mttr))
            return null;

        if (Math.Abs(outage.Unavailability - statedRate.Value) > RoundingOfRate)
        {
            string cause = Invariant(
                $"{statedRate} disagrees with {Mttf.Name} and {Mttr.Name}, which give {outage.Unavailability:G4}."
            );
            row.Reject(ForcedOutageRate, cause);
        }
        return outage;
    }

    /// <summary>How a branch or a link fails; null if it never does, or once a problem is reported.</summary>
    public static OutageModel? OfLine(Row row, Column failureColumn, Column repairColumn)
    {
        double failuresPerYear = row.Number(failureColumn, least: 0) ?? 0;
        double? repairHours = row.Number(repairColumn, least: 0);
        if (failuresPerYear == 0 || repairHours is null)
            return null;

        OutageModel outage = OutageModel.FromRate(failuresPerYear, repairHours.Value);
        return CheckMeanTimes(row, outage, failureColumn, repairColumn) ? outage : null;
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
