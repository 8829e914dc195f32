namespace Reliability.Core.Model;

/// <summary>
/// The ids and series names that the engine makes up. Each holds a tab, so it cannot clash with a name from a file,
/// which never has a control character.
/// </summary>
/// <remarks>
/// Ids key the random streams and set the order of a grid's tables, so a change to these forms changes the results.
/// </remarks>
internal static class SyntheticName
{
    private const char Mark = '\t';

    /// <summary>The name of something that is added to a system. It starts with the tab.</summary>
    public static string Added(string name) => $"{Mark}{name}";

    /// <summary>The id of a part of something, such as a tier of a bus's load or a unit of a farm.</summary>
    public static string PartOf(string id, string part) => $"{id}{Mark}{part}";

    /// <inheritdoc cref="PartOf(string, string)"/>
    public static string PartOf(string id, int part) => $"{id}{Mark}{part}";

    public static bool IsAdded(string id) => id.StartsWith(Mark);

    /// <summary>An id as results show it: the second unit of the farm Wind is "Wind #2".</summary>
    public static string Label(string id) => id.Replace($"{Mark}", " #", StringComparison.Ordinal);
}
