using System.Collections.Immutable;

namespace Reliability.Formats.Networks.Matlab.Values;

/// <summary>Values by name: the fields of a struct, or all the variables of a file.</summary>
internal sealed class Struct(ImmutableDictionary<string, Struct.Field> fields) : MatlabValue
{
    private bool isShared;

    public static Struct Empty => new([]);

    /// <summary>The names, in the order in which their values were set.</summary>
    public IEnumerable<string> Names =>
        fields.Keys.OrderBy(name => fields[name].Line).ThenBy(name => name, StringComparer.Ordinal);

    public override string Description => "a struct";

    public Field? this[string name] => fields.GetValueOrDefault(name);

    public Struct With(string name, MatlabValue value, int? line = null) =>
        new(fields.SetItem(name, new Field(value, line)));

    public Struct Without(IEnumerable<string> names) => new(fields.RemoveRange(names));

    public override void Share()
    {
        if (isShared)
            return;

        isShared = true;
        foreach (Field field in fields.Values)
            field.Value.Share();
    }

    /// <summary>A value, and the line on which it was last set, if its file has lines.</summary>
    public sealed record Field(MatlabValue Value, int? Line);
}
