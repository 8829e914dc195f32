namespace Reliability.Formats.Networks.Matlab.Values;

/// <summary>What keeps a value from being worked out. It matters only if the case needs that value.</summary>
/// <param name="Cause">A clause with no full stop.</param>
/// <param name="IsBadData">Whether it is a mistake in a matrix as it is written, and not code that is not run.</param>
internal sealed record Obstacle(string Cause, bool IsBadData = false)
{
    /// <summary>Null until the statement or the row that met it says where that was.</summary>
    public int? Line { get; init; }

    public int? Column { get; init; }

    public Obstacle At(int line, int? column = null) =>
        Line is null ? this with { Line = line, Column = column } : this;
}
