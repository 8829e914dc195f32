using Reliability.Formats.Networks.Matlab.Values;

namespace Reliability.Formats.Networks.Matlab.Running;

/// <summary>The variables of a file while it runs. A path is a variable and its fields, such as mpc and bus.</summary>
internal sealed class Variables
{
    private const int LongestPath = 20;

    private readonly HashSet<string> used = [];

    public Struct All { get; private set; } = Struct.Empty;

    /// <summary>Whether code has read the variable, or it is a constant that need not be read.</summary>
    public bool IsUsed(string name) => used.Contains(name);

    public void MarkUsed(string name) => used.Add(name);

    /// <summary>Null if there is no such variable.</summary>
    public MatlabValue? Read(string name)
    {
        MatlabValue? value = All[name]?.Value;
        if (value is not null)
            used.Add(name);
        return value;
    }

    /// <summary>What stands at a path, or the unknown value that it leads into; null if nothing does.</summary>
    public MatlabValue? At(string[] path)
    {
        MatlabValue? value = All;
        foreach (string name in path)
        {
            if (value is not MatlabValue.Unknown)
                value = (value as Struct)?[name]?.Value;
        }
        return value;
    }

    /// <exception cref="ObstacleException">There would be too many variables, or fields too deep.</exception>
    public void Set(string[] path, MatlabValue value, int line)
    {
        if (path.Length > LongestPath)
            throw new ObstacleException($"fields are nested more than {LongestPath} deep");
        All = All.With(path[0], Replaced(All[path[0]]?.Value, path.AsSpan(1), value, line), line);
    }

    public void Clear(IEnumerable<string> names) => All = All.Without(names);

    /// <summary>
    /// A value with another at a path inside it. One that is unknown stays so, for its other fields are.
    /// </summary>
    private static MatlabValue Replaced(MatlabValue? old, ReadOnlySpan<string> path, MatlabValue value, int line)
    {
        if (path.IsEmpty)
            return value;
        if (old is MatlabValue.Unknown)
            return old;
        if (old is not (null or Struct or Matrix { Count: 0 }))
            return new MatlabValue.Unknown(new Obstacle($"{old.Description} cannot have a field").At(line));

        Struct owner = old as Struct ?? Struct.Empty;
        return owner.With(path[0], Replaced(owner[path[0]]?.Value, path[1..], value, line), line);
    }
}
