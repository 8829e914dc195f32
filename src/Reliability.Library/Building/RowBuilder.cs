using Reliability.Library.Building;

namespace Reliability;

/// <summary>One row of a table in a <see cref="StudyBuilder"/>. Each method returns the row, for chaining.</summary>
/// <remarks>
/// Columns are named exactly as in a study file. Setting one again replaces its value, and null leaves the cell empty.
/// </remarks>
public sealed class RowBuilder
{
    private readonly DraftRow row;

    internal RowBuilder(DraftRow row) => this.row = row;

    /// <summary>Sets a column to a number, which arrives exactly and must be finite.</summary>
    /// <param name="column">The column's name, such as efficiency.</param>
    /// <param name="value">The number, or null for an empty cell.</param>
    public RowBuilder Set(string column, double? value) =>
        Set(column, value is double number ? CellText.Of(number) : null);

    /// <summary>Sets a column to true or false.</summary>
    /// <param name="column">The column's name, such as continuous.</param>
    /// <param name="value">The truth value, or null for an empty cell.</param>
    public RowBuilder Set(string column, bool? value) => Set(column, value is bool truth ? CellText.Of(truth) : null);

    /// <summary>Sets a column to text. As in a file, white space around the text is dropped.</summary>
    /// <param name="column">The column's name, such as area.</param>
    /// <param name="value">The text, or null for an empty cell.</param>
    public RowBuilder Set(string column, string? value)
    {
        ArgumentNullException.ThrowIfNull(column);
        row.Set(column, value?.Trim() ?? "");
        return this;
    }

    /// <summary>Gives outage data as mean times, in the columns mttf_h and mttr_h.</summary>
    /// <param name="mttfHours">The mean time to failure.</param>
    /// <param name="mttrHours">The mean time to repair.</param>
    public RowBuilder WithMeanTimes(double mttfHours, double mttrHours) =>
        Set("mttf_h", mttfHours).Set("mttr_h", mttrHours);

    /// <summary>Gives outage data as a failure rate, in the columns failures_per_year and mttr_h.</summary>
    /// <param name="failuresPerYear">The failures in 8,760 hours of service, or 0 if it never fails.</param>
    /// <param name="mttrHours">The mean time to repair.</param>
    public RowBuilder WithFailureRate(double failuresPerYear, double mttrHours) =>
        Set("failures_per_year", failuresPerYear).Set("mttr_h", mttrHours);

    /// <summary>Gives outage data as a forced outage rate, in the columns forced_outage_rate and mttr_h.</summary>
    /// <param name="forcedOutageRate">The share of the time that it is out: under 1, and 0 if it never fails.</param>
    /// <param name="mttrHours">The mean time to repair.</param>
    public RowBuilder WithForcedOutageRate(double forcedOutageRate, double mttrHours) =>
        Set("forced_outage_rate", forcedOutageRate).Set("mttr_h", mttrHours);
}
