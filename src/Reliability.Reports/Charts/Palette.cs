using OxyPlot;

namespace Reliability.Reports.Charts;

/// <summary>The colours of the charts.</summary>
internal static class Palette
{
    public static OxyColor Ink { get; } = OxyColor.Parse("#39434d");

    public static OxyColor Gridline { get; } = OxyColor.Parse("#dde2e7");

    public static OxyColor Grey { get; } = OxyColor.Parse("#b4bdc6");

    /// <summary>The page's own accent.</summary>
    public static OxyColor Blue { get; } = OxyColor.Parse("#1f5f99");

    public static OxyColor Orange { get; } = OxyColor.Parse("#d55e00");

    /// <summary>The page's blue, and then Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
    public static IReadOnlyList<OxyColor> Curves { get; } =
    [Blue, Orange, .. Parse("#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")];

    public static OxyColor NoRisk { get; } = OxyColor.Parse("#eef1f4");

    /// <summary>From pale, for the least risk, to dark.</summary>
    public static IReadOnlyList<OxyColor> Risks { get; } =
        Parse("#fff3c4", "#fed683", "#fba14b", "#e8602c", "#b3261e", "#5e0f1b");

    private static OxyColor[] Parse(params string[] colours) => [.. colours.Select(OxyColor.Parse)];
}
