using System.Globalization;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>The outage columns of the RTS-GMLC tables. Zeros stand for equipment that never fails.</summary>
internal static class RtsOutages
{
    /// <summary>Half of the last digit to which the forced outage rates are published.</summary>
    private const double Rounding = 0.0005;

    private static readonly Column ForcedOutageRate = new("FOR");
    private static readonly Column Mttf = new("MTTF Hr");
    private static readonly Column Mttr = new("MTTR Hr");
    private static readonly NumberBounds MeanHours = new(InputLimits.LeastMeanHours, InputLimits.MostMeanHours);

    public static Column[] UnitColumns => [ForcedOutageRate, Mttf, Mttr];

    public static OutageModel? OfUnit(Row row)
    {
        if (
            (row.Number(ForcedOutageRate, 0, 1), row.Number(Mttf, 0), row.Number(Mttr, 0))
                is not
                (double stated, double mttf, double mttr)
            || stated + mttf + mttr == 0
        )
            return null;

        OutageModel? outage = Checked(row, new(mttf, mttr), Mttf, Mttr);
        if (outage is not null && Math.Abs(outage.Unavailability - stated) > Rounding)
        {
            row.Reject(
                ForcedOutageRate,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{stated} disagrees with {Mttf.Name} and {Mttr.Name}, which give {outage.Unavailability:G4}."
                )
            );
        }
        return outage;
    }

    public static OutageModel? OfLine(Row row, Column perYear, Column repairHours) =>
        (row.Number(perYear, 0), row.Number(repairHours, 0)) is (double rate and > 0, double hours)
            ? Checked(row, OutageModel.FromRate(rate, hours), perYear, repairHours)
            : null;

    private static OutageModel? Checked(Row row, OutageModel outage, Column failure, Column repair)
    {
        Column? unsound =
            !MeanHours.Contains(outage.MttfHours) ? failure
            : !MeanHours.Contains(outage.MttrHours) ? repair
            : null;
        if (unsound is null)
            return outage;
        row.Reject(
            unsound,
            $"{row.Raw(unsound)} cannot describe equipment that fails. If it never does, give 0 in all of its outage columns."
        );
        return null;
    }
}
