using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Finds names that differ only in their case, or in what no reader can see.</summary>
internal sealed class LookalikeNames
{
    private readonly Dictionary<string, string> firstByLook = [];
    private readonly Dictionary<string, string> firstByLooseLook = [];

    /// <summary>Says how two such names differ.</summary>
    private static string Difference(string name, string earlier)
    {
        string how = Spelling.AsSeen(name) == Spelling.AsSeen(earlier) ? "Unicode form" : "case";
        return $"{Spelling.Quote(name)} and {Spelling.Quote(earlier)} differ only in {how}";
    }

    /// <summary>The name like this one that has been seen; null if there is none.</summary>
    public string? Find(string name) => firstByLook.GetValueOrDefault(Spelling.Caseless(name));

    /// <summary>The way in which this name was first spelled, which may be this very way.</summary>
    private string FirstSpelling(string name)
    {
        string look = Spelling.Caseless(name);
        return firstByLook.TryAdd(look, name) ? name : firstByLook[look];
    }

    /// <summary>For ids, which stay apart.</summary>
    public void WarnOfEarlier(string id, Row row, Column column)
    {
        string earlier = FirstSpelling(id);
        if (earlier != id)
            row.Warn(column, $"{Difference(id, earlier)}, and are read as two. Is one of them listed twice?");
    }

    /// <summary>For the names of groups, such as areas, which are taken to be one.</summary>
    public string? Unify(Row row, Column column)
    {
        if (row.Text(column) is not { } name)
            return null;

        string earlier = FirstSpelling(name);
        if (earlier != name)
            row.Warn(column, $"{Difference(name, earlier)}, and are read as one.");
        else
            WarnOfSlip(name, row, column);
        return earlier;
    }

    /// <summary>A full stop, or letters of full width, may be a slip and may be meant.</summary>
    private void WarnOfSlip(string name, Row row, Column column)
    {
        string look = Spelling.Caseless(Spelling.Narrow(name).TrimEnd('.'));
        if (firstByLooseLook.TryAdd(look, name) || firstByLooseLook[look] == name)
            return;

        string both = $"{Spelling.Quote(name)} and {Spelling.Quote(firstByLooseLook[look])}";
        row.Warn(column, $"{both} look alike, and are read as two. If they are one, spell them alike.");
    }
}
