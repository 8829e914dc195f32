using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>The columns in the line of winding 1, 2 or 3, whose names end with that number.</summary>
internal sealed class RawWindingColumns(int winding, int revision)
{
    /// <summary>The ratio, in the unit that the transformer's CW gives.</summary>
    public readonly RecordColumn WINDV = new(1, $"WINDV{winding}", NumberBounds.Positive, Default: 1);

    /// <summary>The winding's own nominal voltage in kV, or 0 if it is that of the bus.</summary>
    public readonly RecordColumn NOMV = new(2, $"NOMV{winding}", NumberBounds.NotNegative, Default: 0);

    /// <summary>The phase shift.</summary>
    public readonly RecordColumn ANG = new(3, $"ANG{winding}", NumberBounds.Degrees, Default: 0);

    public readonly RawRatings Ratings = new(firstPosition: 4);

    /// <summary>What the winding controls. From revision 34, twelve ratings stand before it, not three.</summary>
    public readonly RecordColumn COD = new(revision >= 34 ? 16 : 7, $"COD{winding}", NumberBounds.Signed, Default: 0);

    /// <summary>The number of the impedance correction table, or 0 for none.</summary>
    public readonly RecordColumn TAB = new(TabPosition(revision), $"TAB{winding}", NumberBounds.NotNegative, 0);

    private static int TabPosition(int revision) =>
        revision switch
        {
            <= 33 => 14,
            34 => 23,
            _ => 24,
        };
}
