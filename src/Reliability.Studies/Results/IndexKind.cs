namespace Reliability.Studies.Results;

/// <summary>One of the adequacy indices: what every table calls it, and where a result holds it.</summary>
/// <param name="Name">Its abbreviation, such as LOLE.</param>
/// <param name="Unit">Its unit as a heading writes it. A probability has none.</param>
/// <param name="Meaning">What the abbreviation stands for.</param>
/// <param name="Column">Its name in CSV files.</param>
/// <param name="Key">Its name in result.json, and in a study's criteria.</param>
internal sealed record IndexKind(string Name, string Unit, string Meaning, string Column, string Key)
{
    public static IndexKind Lolp { get; } = new("LOLP", "", "loss-of-load probability", "lolp", "lolp");

    public static IndexKind Lole { get; } =
        new("LOLE", "h/yr", "loss-of-load expectation", "lole_h_per_year", "loleHoursPerYear");

    public static IndexKind Eens { get; } =
        new("EENS", "MWh/yr", "expected energy not supplied", "eens_mwh_per_year", "eensMwhPerYear");

    public static IndexKind Epns { get; } = new("EPNS", "MW", "expected power not supplied", "epns_mw", "epnsMw");

    public static IndexKind Lolf { get; } =
        new("LOLF", "events/yr", "loss-of-load frequency", "lolf_per_year", "lolfPerYear");

    public static IndexKind Lold { get; } = new("LOLD", "h", "loss-of-load duration", "lold_h", "loldHours");

    /// <summary>The six indices, in the order in which tables list them.</summary>
    public static IReadOnlyList<IndexKind> All { get; } = [Lolp, Lole, Eens, Epns, Lolf, Lold];

    public string Heading => Unit.Length == 0 ? Name : $"{Name} ({Unit})";

    public Estimate Of(AdequacyIndices indices) => AdequacyIndices.ByKey[Key](indices);
}
