using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>A step of a series, and the mean of the hour that it is in.</summary>
internal sealed record HiddenStep(string Column, int Line, double Value, double MeanOfHour)
{
    public double Size => Math.Abs(Value - MeanOfHour);

    public double Share => Size / Math.Max(Math.Abs(Value), Math.Abs(MeanOfHour));

    /// <summary>For the end of a message: a space and a sentence.</summary>
    public string Example =>
        Invariant($" On line {Line}, {Column} is {Value:G6}, but the mean of its hour is {MeanOfHour:G6}.");
}
