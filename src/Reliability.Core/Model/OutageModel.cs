namespace Reliability.Core.Model;

/// <summary>Alternating exponential up and down times, with positive and finite means.</summary>
internal sealed record OutageModel(double MttfHours, double MttrHours)
{
    /// <summary>The year of a rate "per year", whatever the length of the study's series.</summary>
    public const double HoursPerRateYear = 8760;

    public double Unavailability => MttrHours / (MttfHours + MttrHours);

    public static OutageModel FromRate(double failuresPerYear, double repairHours) =>
        new(HoursPerRateYear / failuresPerYear, repairHours);

    /// <summary>The model with the given repair time and unavailability, which lies between 0 and 1.</summary>
    public static OutageModel FromUnavailability(double unavailability, double repairHours) =>
        new(repairHours * (1 - unavailability) / unavailability, repairHours);

    /// <summary>The model with the same repair time and another unavailability, which lies between 0 and 1.</summary>
    public OutageModel WithUnavailability(double unavailability) => FromUnavailability(unavailability, MttrHours);
}
