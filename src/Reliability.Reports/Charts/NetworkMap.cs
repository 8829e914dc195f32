using OxyPlot;
using OxyPlot.Series;
using Reliability.Reports.Markup;

namespace Reliability.Reports.Charts;

/// <summary>The buses, coloured by EENS, and the branches between them.</summary>
internal sealed class NetworkMap
{
    private const int MostBusesOnSmallMap = 40;

    // A large map names only its worst few buses, and only those whose EENS is near enough to that of the worst.
    private const int MostLabelsOnLargeMap = 12;
    private const double LabelledEensRatio = 100;

    // Dots shrink as buses are added, so that together they cover the same area, but only within these limits.
    private const double RadiusOfAllDots = 55;
    private const double LeastBaseRadius = 1.5;
    private const double MostBaseRadius = 8;

    // A dot grows from the base radius with its risk, and is smaller than that if it has none.
    private const double RadiusOfWorstBus = 9;
    private const double ScaleWithoutRisk = 0.6;

    // Lines thin out with the dots: these are how many times the base radius is larger than their thickness.
    private const double RadiusPerOutline = 12;
    private const double RadiusPerBranch = 3;
    private const double MostBranchThickness = 1.2;
    private const double MarkedBranchThickness = 3;

    private static readonly ChartSize SmallSize = ChartSize.Standard with { Height = 400 };
    private static readonly ChartSize LargeSize = new(Width: 760, Height: 520);

    private readonly IReadOnlyList<BusResult> buses;
    private readonly Dictionary<string, int> busNumbers;
    private readonly ChartSize size;
    private readonly DataPoint[] places;
    private readonly double baseRadius;
    private readonly double worstEens;
    private readonly RiskScale scale;
    private readonly PlotModel plot;

    private NetworkMap(IReadOnlyList<BusResult> buses, IReadOnlyList<Connection> connections)
    {
        this.buses = buses;
        busNumbers = buses.Index().ToDictionary(bus => bus.Item.Bus, bus => bus.Index);
        size = IsSmall(buses.Count) ? SmallSize : LargeSize;
        places = MapCanvas.Fit(NetworkLayout.Place(buses.Count, [.. connections.Select(Ends)]), size);
        baseRadius = Math.Clamp(RadiusOfAllDots / Math.Sqrt(buses.Count), LeastBaseRadius, MostBaseRadius);
        worstEens = buses.Max(bus => bus.Indices.EensMwhPerYear.Value);
        scale = new(worstEens);
        plot = MapCanvas.NewPlot(size);
    }

    /// <summary>Whether the map of so many buses takes only half the page's width, and names them all.</summary>
    public static bool IsSmall(int buses) => buses <= MostBusesOnSmallMap;

    /// <summary>Draws nothing if there is no branch or no risk. The marked branches are thick and blue.</summary>
    public static Html Draw(
        string caption,
        IReadOnlyList<BusResult> buses,
        IReadOnlyList<Connection> connections,
        IReadOnlySet<string> markedIds
    )
    {
        bool hasRisk = buses.Any(bus => bus.Indices.EensMwhPerYear.Value > 0);
        if (connections.Count == 0 || !hasRisk)
            return Html.None;

        NetworkMap map = new(buses, connections);
        map.AddBranches(connections, markedIds);
        map.AddBuses();
        return Drawing.Figure(map.plot, map.size, map.scale.Key("MWh/yr"), caption);
    }

    private void AddBranches(IReadOnlyList<Connection> connections, IReadOnlySet<string> markedIds)
    {
        Connection[] plain = [.. connections.Where(branch => !markedIds.Contains(branch.Id))];
        Connection[] marked = [.. connections.Where(branch => markedIds.Contains(branch.Id))];
        AddLines(plain, Palette.Grey, Math.Min(MostBranchThickness, baseRadius / RadiusPerBranch));
        AddLines(marked, Palette.Blue, MarkedBranchThickness);
    }

    private void AddLines(Connection[] branches, OxyColor colour, double thickness)
    {
        if (branches.Length == 0)
            return;

        LineSeries lines = new()
        {
            Color = colour,
            StrokeThickness = thickness,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };

        // An undefined point lifts the pen.
        foreach ((int from, int to) in branches.Select(Ends).Distinct())
            lines.Points.AddRange([places[from], places[to], DataPoint.Undefined]);
        plot.Series.Add(lines);
    }

    private void AddBuses()
    {
        // The worst are drawn last and largest, so that a crowd cannot hide them.
        int[] worstLast = [.. Enumerable.Range(0, buses.Count).OrderBy(Eens)];
        foreach (IGrouping<OxyColor, int> alike in worstLast.GroupBy(bus => scale.ColourOf(Eens(bus))))
            AddDots(alike, alike.Key);

        IEnumerable<int> named = Enumerable.Reverse(worstLast);
        if (!IsSmall(buses.Count))
            named = named.Take(MostLabelsOnLargeMap).Where(bus => Eens(bus) > worstEens / LabelledEensRatio);
        AddLabels(named);
    }

    private void AddDots(IEnumerable<int> alike, OxyColor colour)
    {
        ScatterSeries dots = new()
        {
            MarkerType = MarkerType.Circle,
            MarkerFill = colour,
            MarkerStroke = Palette.Ink,
            MarkerStrokeThickness = baseRadius / RadiusPerOutline,
        };
        foreach (int bus in alike)
            dots.Points.Add(new ScatterPoint(places[bus].X, places[bus].Y, Radius(bus)));
        plot.Series.Add(dots);
    }

    /// <summary>Leaves out a label that would cover an earlier one.</summary>
    private void AddLabels(IEnumerable<int> named)
    {
        List<MapLabel> drawn = [];
        foreach (int bus in named)
        {
            DataPoint topOfDot = new(places[bus].X, places[bus].Y + Radius(bus));
            MapLabel label = new(Drawing.Label(buses[bus].Bus), topOfDot);
            if (drawn.Any(label.Overlaps))
                continue;

            drawn.Add(label);
            plot.Annotations.Add(label.ToAnnotation());
        }
    }

    private double Radius(int bus)
    {
        double eens = Eens(bus);
        return eens > 0
            ? baseRadius + (RadiusOfWorstBus - baseRadius) * Math.Sqrt(eens / worstEens)
            : ScaleWithoutRisk * baseRadius;
    }

    private double Eens(int bus) => buses[bus].Indices.EensMwhPerYear.Value;

    private (int From, int To) Ends(Connection branch) => (busNumbers[branch.From], busNumbers[branch.To]);
}
