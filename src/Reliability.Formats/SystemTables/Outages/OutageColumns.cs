using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Outages;

/// <summary>
/// The columns that say how often something fails and how long its repair takes, the same in every table.
/// </summary>
/// <remarks>
/// Any one form of each is enough. Several must agree to the digits that they are printed with, and the first is used.
/// </remarks>
internal static class OutageColumns
{
    public const string Forms = "mttf_h, failures_per_year or forced_outage_rate, with mttr_h or repair_h";

    // Numbers that are printed in full have next to no rounding, so this allows for that of the arithmetic here.
    private const double ArithmeticMargin = 1e-14;

    private const string HowOften = "how often it fails";
    private const string HowLong = "how long a repair takes";

    private static readonly Column Mttf = new("mttf_h", ColumnUse.Optional)
    {
        Role = HowOften,
        NeededRole = HowLong,
        OtherHeadings = "mttf mean_time_to_failure",
    };
    private static readonly Column FailureRate = new("failures_per_year", ColumnUse.Optional)
    {
        Role = HowOften,
        NeededRole = HowLong,
        OtherHeadings = "failure_rate lambda \u03BB outage_rate_per_year perm_outrate",
    };
    private static readonly Column ForcedOutageRate = new("forced_outage_rate", ColumnUse.Optional)
    {
        Alias = "for",
        Unit = Units.PerUnit,
        Role = HowOften,
        NeededRole = HowLong,
        OtherHeadings = "eford efor equivalent_forced_outage_rate wefor unavailability outage_rate_pu",
    };
    private static readonly Column Mttr = new("mttr_h", ColumnUse.Optional)
    {
        Role = HowLong,
        NeededRole = HowOften,
        OtherHeadings = "mttr mean_time_to_repair",
    };
    private static readonly Column Repair = new("repair_h", ColumnUse.Optional)
    {
        Role = HowLong,
        NeededRole = HowOften,
        OtherHeadings = "repair_time mean_repair_time repair_duration outage_duration_h",
    };

    public static Column[] All { get; } = [Mttf, FailureRate, ForcedOutageRate, Mttr, Repair];

    public static bool AreGiven(Row row) => All.Any(row.Has);

    /// <summary>Null for something that never fails, and once a problem is reported.</summary>
    public static OutageModel? Read(Row row)
    {
        PrintedNumber[] given = [.. All.Select(column => PrintedNumber.Read(row, column)).OfType<PrintedNumber>()];
        bool hasBadCell = given.Length < All.Count(row.Has);
        if (hasBadCell)
            return null;

        PrintedNumber[] howLong = Array.FindAll(given, number => number.Column == Mttr || number.Column == Repair);
        PrintedNumber[] howOften = [.. given.Except(howLong)];
        bool neverFails = howOften.Length > 0 && howOften.All(number => number.Value == 0);
        if (neverFails)
        {
            RejectDoubtfulZero(row, howOften, howLong);
            return null;
        }
        if (howOften.Length == 0 || howLong.Length == 0)
        {
            row.Reject($"outage data need {Forms}.");
            return null;
        }
        return ToModel(row, howOften, howLong);
    }

    /// <summary>An MTTF of 0, alone and with a repair time, could also mean that the item fails at once.</summary>
    private static void RejectDoubtfulZero(Row row, PrintedNumber[] howOften, PrintedNumber[] howLong)
    {
        bool isMttfAlone = howOften.Length == 1 && howOften[0].Column == Mttf;
        bool hasRepairTime = howLong.Length > 0 && howLong[0].Value > 0;
        if (isMttfAlone && hasRepairTime)
        {
            string advice = $"For something that never fails, set both {Mttf.Name} and {howLong[0].Column.Name} to 0.";
            row.Reject(Mttf, $"{row.Shown(Mttf)} hours is too short. {advice}");
        }
    }

    private static OutageModel? ToModel(Row row, PrintedNumber[] howOften, PrintedNumber[] howLong)
    {
        PrintedNumber failure = howOften.First(number => number.Value > 0);
        PrintedNumber repair = howLong[0];
        OutageModel model = new(MttfHours(failure.Column, failure.Value, repair.Value), repair.Value);
        if (RangeFault(howOften, model, failure.Column, repair.Column) is (Column column, string fault))
        {
            row.Reject(column, $"{row.Shown(column)} {fault}");
            return null;
        }
        if (!CheckAgreement(row, howLong, number => (number.Low, number.High)))
            return null;
        if (!CheckAgreement(row, howOften, number => MttfRange(number, repair)))
            return null;

        row.WarnOfGapMarker(repair.Column, repair.Value);
        if (model.MttrHours > model.MttfHours)
        {
            string question = $"Are {failure.Column.Name} and {repair.Column.Name} right, and not swapped?";
            row.Warn(repair.Column, $"it is out more than half of the time. {question}");
        }
        return model;
    }

    /// <summary>The first column whose number is out of range, and what a message says after that number.</summary>
    private static (Column Column, string Fault)? RangeFault(
        PrintedNumber[] howOften,
        OutageModel model,
        Column failure,
        Column repair
    )
    {
        if (howOften.Any(number => number.Column == ForcedOutageRate && number.Value >= 1))
            return (ForcedOutageRate, "is not under 1. A rate of 5 % is written 0.05 or 5%.");
        if (model.MttrHours < InputLimits.LeastMeanHours)
            return (repair, $"hours is too short. For something that never fails, set {failure.Name} to 0 too.");
        if (model.MttfHours < InputLimits.LeastMeanHours)
            return (failure, "leaves too short a time between failures.");
        if (model.MttfHours > InputLimits.MostMeanHours)
            return (failure, "is too small. For something that never fails, give 0.");
        return null;
    }

    /// <summary>The MTTF that a value stands for in any of the columns that say how often.</summary>
    private static double MttfHours(Column column, double value, double repairHours)
    {
        if (value <= 0)
            return double.PositiveInfinity;
        if (column == Mttf)
            return value;
        if (column == FailureRate)
            return OutageModel.HoursPerRateYear / value;
        return repairHours * (1 - value) / value;
    }

    /// <summary>The MTTFs that a number can stand for, given its rounding and that of the repair time.</summary>
    private static (double Low, double High) MttfRange(PrintedNumber number, PrintedNumber repair)
    {
        if (number.Column == Mttf)
            return number.Value == 0 ? (double.PositiveInfinity, double.PositiveInfinity) : (number.Low, number.High);

        // The higher a rate, the shorter the MTTF.
        double shortest = MttfHours(number.Column, number.High, repair.Low);
        double longest = MttfHours(number.Column, number.Low, repair.High);
        return (shortest, longest);
    }

    /// <summary>Whether the numbers' ranges have a value in common. If not, two that disagree are reported.</summary>
    private static bool CheckAgreement(
        Row row,
        PrintedNumber[] numbers,
        Func<PrintedNumber, (double Low, double High)> rangeOf
    )
    {
        PrintedNumber highest = numbers.MaxBy(number => rangeOf(number).Low)!;
        PrintedNumber lowest = numbers.MinBy(number => rangeOf(number).High)!;
        if (rangeOf(highest).Low <= rangeOf(lowest).High * (1 + ArithmeticMargin))
            return true;

        Column[] pair = [.. All.Intersect([highest.Column, lowest.Column])];
        Column earlier = pair[0];
        Column later = pair[1];
        row.Reject(
            later,
            $"{row.Shown(later)} disagrees with {earlier.Name} = {row.Shown(earlier)} by more than their rounding. "
                + "Correct one, or leave it out."
        );
        return false;
    }
}
