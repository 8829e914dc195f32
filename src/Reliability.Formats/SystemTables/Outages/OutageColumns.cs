using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Outages;

/// <summary>The columns that say how often something fails and how long its repair takes, the same in every table.</summary>
/// <remarks>Any one form of each is enough. Several must agree to the digits that they are printed with, and the first is used.</remarks>
internal static class OutageColumns
{
    public const string Forms = "mttf_h, failures_per_year or forced_outage_rate, with mttr_h or repair_h";

    private const double HoursPerYear = OutageModel.HoursPerRateYear;

    private static readonly Column Mttf = new("mttf_h", ColumnUse.Optional);
    private static readonly Column Rate = new("failures_per_year", ColumnUse.Optional);
    private static readonly Column ForcedOutageRate = new("forced_outage_rate", ColumnUse.Optional) { Alias = "for" };
    private static readonly Column Mttr = new("mttr_h", ColumnUse.Optional);
    private static readonly Column Repair = new("repair_h", ColumnUse.Optional);

    public static Column[] All { get; } = [Mttf, Rate, ForcedOutageRate, Mttr, Repair];

    public static bool AreGiven(Row row) => All.Any(row.Has);

    /// <summary>Null for something that never fails, and once a problem is reported.</summary>
    public static OutageModel? Read(Row row)
    {
        Printed[] given = [.. All.Select(column => Printed.Read(row, column)).OfType<Printed>()];
        if (given.Length < All.Count(row.Has))
            return null;

        Printed[] howLong = Array.FindAll(given, field => field.Column == Mttr || field.Column == Repair);
        Printed[] howOften = [.. given.Except(howLong)];
        if (howOften.Length > 0 && howOften.All(field => field.Value == 0))
        {
            // An MTTF of 0 could also mean that it fails at once.
            if (howOften is [{ Column: Column only }] && only == Mttf && howLong is [{ Value: > 0 }, ..])
                row.Reject(
                    Mttf,
                    $"{row.Raw(Mttf)} hours is too short. For something that never fails, set both {Mttf.Name} and {howLong[0].Column.Name} to 0."
                );
            return null;
        }
        if (howOften.Length > 0 && howLong.Length > 0)
            return Model(row, howOften, howLong);
        row.Reject($"outage data need {Forms}.");
        return null;
    }

    private static OutageModel? Model(Row row, Printed[] howOften, Printed[] howLong)
    {
        (Printed often, Printed repair) = (howOften.First(field => field.Value > 0), howLong[0]);
        OutageModel model = new(MttfHours(often.Column, often.Value, repair.Value), repair.Value);
        if (Array.Find(howOften, field => field.Column == ForcedOutageRate && field.Value >= 1) is not null)
            row.Reject(ForcedOutageRate, $"{row.Raw(ForcedOutageRate)} is not under 1. A rate of 5 % is written 0.05.");
        else if (repair.Value < InputLimits.LeastMeanHours)
            row.Reject(
                repair.Column,
                $"{row.Raw(repair.Column)} hours is too short. For something that never fails, set {often.Column.Name} to 0 too."
            );
        else if (model.MttfHours < InputLimits.LeastMeanHours)
            row.Reject(often.Column, $"{row.Raw(often.Column)} leaves too short a time between failures.");
        else if (model.MttfHours > InputLimits.MostMeanHours)
            row.Reject(often.Column, $"{row.Raw(often.Column)} is too small. For something that never fails, give 0.");
        else if (
            Agree(row, howLong, field => (field.Low, field.High))
            && Agree(row, howOften, field => MttfRange(field, repair))
        )
            return Doubted(row, model, often.Column, repair.Column);
        return null;
    }

    private static OutageModel Doubted(Row row, OutageModel model, Column often, Column repair)
    {
        if (model.MttrHours > model.MttfHours)
            row.Warn(
                repair,
                $"it is out more than half of the time. Are {often.Name} and {repair.Name} right, and not swapped?"
            );
        return model;
    }

    private static double MttfHours(Column column, double value, double repairHours) =>
        value <= 0 ? double.PositiveInfinity
        : column == Mttf ? value
        : column == Rate ? HoursPerYear / value
        : repairHours * (1 - value) / value;

    /// <summary>The MTTFs that a field can stand for, given its rounding and that of the repair time.</summary>
    private static (double Low, double High) MttfRange(Printed field, Printed repair) =>
        field.Column != Mttf
            ? (MttfHours(field.Column, field.High, repair.Low), MttfHours(field.Column, field.Low, repair.High))
        : field.Value == 0 ? (double.PositiveInfinity, double.PositiveInfinity)
        : (field.Low, field.High);

    private static bool Agree(Row row, Printed[] fields, Func<Printed, (double Low, double High)> range)
    {
        (Printed highest, Printed lowest) = (
            fields.MaxBy(field => range(field).Low)!,
            fields.MinBy(field => range(field).High)!
        );

        // The margin is for the arithmetic here, where the fields are printed in full.
        if (range(highest).Low <= range(lowest).High * (1 + 1e-14))
            return true;
        Column[] pair = [.. All.Intersect([highest.Column, lowest.Column])];
        row.Reject(
            pair[1],
            $"{row.Raw(pair[1])} disagrees with {pair[0].Name} = {row.Raw(pair[0])} by more than their rounding. Correct one, or leave it out."
        );
        return false;
    }

    /// <summary>A number, and the range that rounds to it. A bare 0 is exact.</summary>
    private sealed record Printed(Column Column, double Value, double Low, double High)
    {
        public static Printed? Read(Row row, Column column)
        {
            if (row.Number(column, 0, InputLimits.MostMeanHours) is not { } value)
                return null;
            double rounding = row.Raw(column) == "0" ? 0 : NumberText.Rounding(row.Raw(column));
            return new(column, value, value - rounding, value + rounding);
        }
    }
}
