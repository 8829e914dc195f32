using Microsoft.Azure.WebJobs.Extensions.Timers;

namespace Reliability.Emulator.Hosting;

/// <summary>
/// Keeps no record of when a timer fired, so a run that was missed while the emulator was off is not made up.
/// </summary>
internal sealed class UnrecordedSchedule : ScheduleMonitor
{
    public override Task<ScheduleStatus?> GetStatusAsync(string timerName) => Task.FromResult<ScheduleStatus?>(null);

    public override Task UpdateStatusAsync(string timerName, ScheduleStatus status) => Task.CompletedTask;
}
