using System.Runtime.InteropServices;
using Reliability.Formats.Problems;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>The rows of a table whose steps are shorter than an hour, gathered by clock hour.</summary>
internal sealed class HourBins
{
    private const int MinutesPerHour = (int)TimeSpan.MinutesPerHour;

    /// <summary>A table may change its step, as markets did. Fewer hours in a row with a longer one are gaps.</summary>
    private const int FewestHoursOfOtherStep = 24;

    private readonly RowTimes steps;

    // Where each hour begins among the steps, and at the end where the last one ends.
    private readonly List<int> starts = [];

    private HourBins(RowTimes steps)
    {
        this.steps = steps;
        List<RowTime> hours = [];
        foreach ((int at, RowTime step) in steps.Rows.Index())
        {
            long beginning = step.Minute - step.ClockMinute % MinutesPerHour;
            if (hours.Count > 0 && hours[^1].Minute == beginning && hours[^1].Year == step.Year)
                continue;
            hours.Add(step with { Row = hours.Count, Minute = beginning });
            starts.Add(at);
        }
        starts.Add(steps.Rows.Count);
        Hours = steps with { Rows = hours };
        StepMinutes = (int)ShortSteps(steps).CountBy(step => step.Minutes).MaxBy(length => length.Value).Key;
    }

    /// <summary>A time for each hour, whose row is its number here.</summary>
    public RowTimes Hours { get; }

    /// <summary>The length of most of the steps.</summary>
    public int StepMinutes { get; }

    /// <summary>The rows that follow another by less than an hour.</summary>
    public static IEnumerable<(RowTime Row, long Minutes)> ShortSteps(RowTimes times) =>
        times.IsDated ? times.Steps().Where(step => step.Minutes is > 0 and < MinutesPerHour) : [];

    /// <summary>For a table with short steps. Null once it is reported that an hour lacks some of them.</summary>
    public static HourBins? Of(RowTimes steps, InputPlace clock, Findings findings)
    {
        HourBins bins = new(steps);
        if (MinutesPerHour % bins.StepMinutes != 0)
        {
            findings.Reject(clock, $"its steps of {bins.StepMinutes} minutes do not divide an hour.");
            return null;
        }

        int problemsBefore = findings.ProblemCount;
        if (steps.UnreadableRows == 0)
            bins.CheckHours(clock, findings);
        return findings.ProblemCount == problemsBefore ? bins : null;
    }

    /// <summary>The steps of the hour with this number, in order.</summary>
    public ReadOnlySpan<RowTime> StepsOf(int hour) =>
        CollectionsMarshal.AsSpan(steps.Rows)[starts[hour]..starts[hour + 1]];

    private void CheckHours(InputPlace clock, Findings findings)
    {
        int usualCount = MinutesPerHour / StepMinutes;
        int hour = 0;
        while (hour < Hours.Rows.Count)
        {
            int count = StepsOf(hour).Length;
            int end = hour + 1;
            while (end < Hours.Rows.Count && StepsOf(end).Length == count)
                end++;

            bool isOwnStep = count == usualCount || end - hour >= FewestHoursOfOtherStep;
            for (; hour < end; hour++)
            {
                if (!isOwnStep || !AreEvenlySpaced(StepsOf(hour)))
                    findings.Reject(clock with { Line = Hours.Rows[hour].Line }, FaultOf(hour, usualCount));
            }
        }
    }

    private static bool AreEvenlySpaced(ReadOnlySpan<RowTime> hour)
    {
        long minutes = MinutesPerHour / hour.Length;
        for (int at = 1; at < hour.Length; at++)
        {
            if (hour[at].Minute - hour[at - 1].Minute != minutes)
                return false;
        }
        return MinutesPerHour % hour.Length == 0;
    }

    private string FaultOf(int hour, int usualCount)
    {
        ReadOnlySpan<RowTime> own = StepsOf(hour);
        bool beginsOneStepLate = hour == 0 && own[0].ClockMinute % MinutesPerHour == StepMinutes;
        string hint = beginsOneStepLate
            ? " If the times are the ends of their steps, head the column hour_ending."
            : "";
        return $"the hour from {Hours.Rows[hour].Moment} has {own.Length} rows, "
            + $"and needs {usualCount} that are {StepMinutes} minutes apart.{hint}";
    }
}
