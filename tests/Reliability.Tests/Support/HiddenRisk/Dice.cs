using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Reliability.Core.Model;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>The random choices behind one system.</summary>
/// <param name="name">It is hashed, since the first draws of neighbouring seeds are far from independent.</param>
internal sealed class Dice(string name)
{
    // What equipment is seen to do: from once in 500 years to every other week, and from an hour to four months.
    private const double FewestFailuresPerYear = 0.002;
    private const double MostFailuresPerYear = 26;
    private const double ShortestRepairHours = 1;
    private const double LongestRepairHours = 2900;

    private readonly Random random = new(BitConverter.ToInt32(SHA256.HashData(Encoding.UTF8.GetBytes(name))));

    /// <summary>To three digits, as a planner would write it.</summary>
    public static double Rounded(double value) =>
        double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public bool Chance(double probability) => random.NextDouble() < probability;

    /// <summary>Both ends are included.</summary>
    public int Whole(int least, int most) => random.Next(least, most + 1);

    /// <summary>Even in the logarithm, so that each factor of ten is as likely as the next.</summary>
    public double Between(double least, double most) => Rounded(least * Math.Pow(most / least, random.NextDouble()));

    public T OneOf<T>(params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    /// <summary>Any repair time that gives this unavailability with a plausible rate of failure.</summary>
    public OutageModel Outage(double unavailability)
    {
        double hoursOutPerYear = unavailability * OutageModel.HoursPerRateYear;
        double shortest = Math.Max(ShortestRepairHours, hoursOutPerYear / MostFailuresPerYear);
        double longest = Math.Clamp(hoursOutPerYear / FewestFailuresPerYear, shortest, LongestRepairHours);
        return Outage(unavailability, Between(shortest, longest));
    }

    public static OutageModel Outage(double unavailability, double repairHours) =>
        new(Rounded(repairHours * (1 - unavailability) / unavailability), repairHours);
}
