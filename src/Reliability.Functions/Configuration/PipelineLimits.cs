namespace Reliability.Functions.Configuration;

/// <summary>The app settings Reliability__NAME, which bound the bill and size the blocks.</summary>
internal sealed record PipelineLimits
{
    /// <summary>Counted work is in steps of roughly a nanosecond.</summary>
    public const double WorkPerSecond = 1e9;

    /// <summary>No study simulates more years.</summary>
    public int MaxYears { get; init; } = 1_000_000;

    /// <summary>No study has more activities under way or waiting.</summary>
    public int MaxBlocksInFlight { get; init; } = 250;

    /// <summary>Work is not cut into blocks shorter than this, since Azure bills at least a second for each.</summary>
    public double MinBlockSeconds { get; init; } = 1;

    /// <summary>Nor longer than this, so that little is lost with an instance.</summary>
    public double MaxBlockSeconds { get; init; } = 60;

    public PipelineLimits Checked() =>
        MaxYears > 0 && MaxBlocksInFlight > 0 && MinBlockSeconds > 0 && MaxBlockSeconds >= MinBlockSeconds
            ? this
            : throw new InvalidOperationException(
                $"Every Reliability setting must be positive, and MaxBlockSeconds at least MinBlockSeconds: {this}"
            );

    /// <summary>The study within the cap on years.</summary>
    /// <exception cref="InvalidStudyException">It asks for an exact number of years beyond the cap.</exception>
    public Study Apply(Study study) =>
        study with
        {
            Settings = Apply(study.Settings),
            Sweep = [.. study.Sweep.Select(scenario => scenario with { Settings = Apply(scenario.Settings) })],
        };

    private StudySettings Apply(StudySettings settings) =>
        settings.Years > MaxYears
            ? throw new InvalidStudyException([
                new(
                    $"The study asks for {settings.Years} years, and this app allows {MaxYears} (its setting Reliability__MaxYears)."
                ),
            ])
            : settings with
            {
                MaxYears = Math.Min(settings.MaxYears, MaxYears),
            };
}
