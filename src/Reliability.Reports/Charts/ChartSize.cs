namespace Reliability.Reports.Charts;

/// <summary>The size in pixels at which a chart is drawn. The page then scales it to the room that it has.</summary>
internal readonly record struct ChartSize(int Width, int Height)
{
    /// <summary>Half a desktop's page, and not much more than a phone's.</summary>
    public static ChartSize Standard { get; } = new(Width: 440, Height: 280);
}
