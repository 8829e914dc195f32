using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.Matlab.Values;

/// <summary>
/// What a variable or a field holds: a <see cref="Matrix"/>, a <see cref="Struct"/>, or one of these.
/// </summary>
internal abstract class MatlabValue
{
    /// <summary>What messages call it, such as "a cell array".</summary>
    public abstract string Description { get; }

    /// <summary>Notes that the value may now have a second name, so that it must be copied before a change.</summary>
    public virtual void Share() { }

    /// <exception cref="ObstacleException">It is no matrix.</exception>
    public virtual Matrix AsMatrix() => throw new ObstacleException($"{Description} stands where numbers are needed");

    public sealed class Text(string value) : MatlabValue
    {
        public string Value => value;

        public override string Description => $"the text {Spelling.Quote(value)}";
    }

    /// <summary>A value that no case needs, such as a cell array of names.</summary>
    public sealed class Opaque(string description) : MatlabValue
    {
        public override string Description => description;
    }

    /// <summary>A value that could not be worked out. Whatever is made of it is unknown for the same reason.</summary>
    public sealed class Unknown(Obstacle obstacle) : MatlabValue
    {
        public Obstacle Obstacle => obstacle;

        public override string Description => "an unknown value";

        public override Matrix AsMatrix() => throw new ObstacleException(obstacle);
    }
}
