namespace Reliability.Core.Simulation;

/// <summary>A slice of time in which load is shed.</summary>
/// <param name="Hour">The hour of the year.</param>
/// <param name="ShedMw">The total shed.</param>
/// <param name="HelpMw">What the stores and time-limited resources give meanwhile.</param>
/// <param name="Loss">Its weighted hours and energy, and the weight of the event if one begins with it.</param>
/// <param name="Trigger">The component whose switch began the slice, or <see cref="NoTrigger"/>.</param>
internal readonly record struct LossSlice(int Hour, double ShedMw, double HelpMw, Loss Loss, int Trigger)
{
    public const int NoTrigger = -1;

    /// <summary>What the slice adds to the loss of the control variate, if the run follows one.</summary>
    public Loss ControlLoss { get; init; }

    /// <summary>False for a state that is only looked at, to learn whether the next slice begins an event.</summary>
    public bool TakesTime => Loss.Hours != 0;
}
