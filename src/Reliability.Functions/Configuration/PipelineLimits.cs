using Microsoft.Extensions.Configuration;

namespace Reliability.Functions.Configuration;

/// <summary>The app settings Reliability__NAME, which bound the bill and size the blocks.</summary>
internal sealed record PipelineLimits
{
    /// <summary>Counted work is in steps of roughly a nanosecond.</summary>
    public const double WorkPerSecond = 1e9;

    /// <summary>The most years that a study may simulate.</summary>
    public int MaxYears { get; init; } = 1_000_000;

    /// <summary>The most activities that a study may have under way or waiting.</summary>
    public int MaxBlocksInFlight { get; init; } = 250;

    /// <summary>Work is not cut into blocks shorter than this, since Azure bills at least a second for each.</summary>
    public double MinBlockSeconds { get; init; } = 1;

    /// <summary>Blocks are not planned to be longer than this, so that little is lost with an instance.</summary>
    public double MaxBlockSeconds { get; init; } = 60;

    private bool IsValid =>
        MaxYears > 0 && MaxBlocksInFlight > 0 && MinBlockSeconds > 0 && MaxBlockSeconds >= MinBlockSeconds;

    public static PipelineLimits Read(IConfiguration configuration)
    {
        PipelineLimits limits = configuration.GetSection("Reliability").Get<PipelineLimits>() ?? new();
        if (limits.IsValid)
            return limits;

        throw new InvalidOperationException(
            $"Every Reliability setting must be positive, and MaxBlockSeconds at least MinBlockSeconds: {limits}"
        );
    }

    /// <summary>The study, and each scenario of its sweep, held to <see cref="MaxYears"/>.</summary>
    /// <exception cref="InvalidStudyException">It asks for an exact number of years beyond the cap.</exception>
    public Study CapYears(Study study) =>
        study with
        {
            Settings = CapYears(study.Settings),
            Sweep = [.. study.Sweep.Select(scenario => scenario with { Settings = CapYears(scenario.Settings) })],
        };

    private StudySettings CapYears(StudySettings settings)
    {
        if (settings.Years > MaxYears)
        {
            string problem =
                $"The study asks for {settings.Years} years, and this app allows {MaxYears} "
                + "(its setting Reliability__MaxYears).";
            throw new InvalidStudyException([new(problem)]);
        }
        return settings with { MaxYears = Math.Min(settings.MaxYears, MaxYears) };
    }
}
