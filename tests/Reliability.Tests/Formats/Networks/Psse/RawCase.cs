namespace Reliability.Tests.Formats.Networks.Psse;

/// <summary>A RAW file with three buses, of 230, 115 and 13.8 kV, for a test to fill in.</summary>
internal sealed record RawCase(int Revision = 33)
{
    public string Buses { get; init; } = "1,'HIGH',230,3\n2,'MID',115,2\n3,'LOW',13.8,1";

    public string Loads { get; init; } = "";

    public string Shunts { get; init; } = "";

    public string Units { get; init; } = "";

    public string Lines { get; init; } = "";

    public string RatingSets { get; init; } = "";

    public string Switches { get; init; } = "";

    public string Transformers { get; init; } = "";

    public string TwoTerminal { get; init; } = "";

    public string Vsc { get; init; } = "";

    public string MultiTerminal { get; init; } = "";

    public string Facts { get; init; } = "";

    public string SwitchedShunts { get; init; } = "";

    public string Gne { get; init; } = "";

    public string Motors { get; init; } = "";

    public string Interfaces { get; init; } = "";

    public Reading Read() => Reading.Of("case.raw", ToString());

    public override string ToString()
    {
        string?[] sections =
        [
            Revision >= 34 ? "GENERAL, THRSHZ=0.0001\nRATING, 1, \"RATE1\", \"SET 1\"" : null,
            Buses,
            Loads,
            Revision >= 31 ? Shunts : null,
            Revision >= 36 ? "'DROOP',1,2,0,-5,5,0.99,1.01,0.9,1.1" : null,
            Units,
            Revision >= 36 ? RatingSets : null,
            Lines,
            Revision >= 34 ? Switches : null,
            Transformers,
            "1,0,0,10,'AREA'",
            TwoTerminal,
            Revision >= 29 ? Vsc : null,
            Revision <= 30 ? SwitchedShunts : null,
            "1,-30,1.1,0,1,30,1.1",
            MultiTerminal,
            "",
            "1,'ZONE'",
            "",
            "1,'OWNER'",
            Facts,
            Revision >= 31 ? SwitchedShunts : null,
            Revision >= 32 ? Gne : null,
            Revision >= 33 ? Motors : null,
            Revision >= 36 ? "'HOMES','residential'" : null,
            Revision >= 36 ? Interfaces : null,
        ];
        string body = string.Concat(
            sections.OfType<string>().Select(records => $"{records}\n0 / END\n".TrimStart('\n'))
        );
        return $"0, 100, {Revision}\nIt's a title / 0\n\n{body}Q\n";
    }
}
