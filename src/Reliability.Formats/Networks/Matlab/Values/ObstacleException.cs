namespace Reliability.Formats.Networks.Matlab.Values;

/// <summary>Ends the working out of one statement. The rest of the file is still run.</summary>
internal sealed class ObstacleException(Obstacle obstacle) : Exception(obstacle.Cause)
{
    public ObstacleException(string cause)
        : this(new Obstacle(cause)) { }

    public Obstacle Obstacle => obstacle;
}
