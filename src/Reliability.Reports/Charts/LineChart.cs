using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;

namespace Reliability.Reports.Charts;

/// <summary>Curves, each in the band of its intervals.</summary>
internal sealed record LineChart(string XTitle, string YTitle)
{
    private const double YTitleFontSize = 13;
    private const double AxisTitleDistance = 8;
    private const double XLabelSpacing = 70;
    private const double YLabelSpacing = 40;

    // The room that an axis leaves beyond its data, as shares of their range.
    private const double RoomBelowData = 0.03;
    private const double RoomAboveData = 0.05;

    private const int MostPointsMarked = 30;
    private const double MarkerRadius = 2.5;
    private const double DashedLineThickness = 1;
    private const double ShadeEdgeThickness = 0.5;

    // Opacities, out of 255.
    private const byte BandOpacity = 45;
    private const byte ShadeOpacity = 50;

    private static readonly OxyThickness Margins = new(left: 52, top: 0, right: 8, bottom: 42);

    /// <summary>Any further curves are not drawn, for want of colours.</summary>
    public static int MostCurves => Palette.Curves.Count;

    public bool IsLogarithmic { get; init; }

    public bool StartsAtZero { get; init; }

    /// <summary>A value of y to mark across the chart, such as a limit.</summary>
    public double? DashedLevel { get; init; }

    /// <summary>A range of x to shade in orange.</summary>
    public (double Low, double High)? ShadedRange { get; init; }

    /// <summary>Draws nothing if no curve has two points.</summary>
    public Html Draw(string caption, params IReadOnlyList<Curve> curves)
    {
        if (!curves.Any(curve => curve.Points.Count > 1))
            return Html.None;

        PlotModel plot = PlotWithAxes();
        List<(OxyColor Colour, string Meaning)> key = [];
        foreach ((Curve curve, OxyColor colour) in curves.Zip(Palette.Curves))
        {
            if (curve.Points.Any(point => point.High > point.Low))
                plot.Series.Add(Band(curve, colour));
            plot.Series.Add(Line(curve, colour));
            if (curve.Name.Length > 0)
                key.Add((colour, curve.Name));
        }

        if (DashedLevel is double level)
            plot.Series.Add(DashedLine(level, curves));
        if (ShadedRange is { } range)
            plot.Annotations.Add(Shade(range.Low, range.High));
        return Drawing.Figure(plot, ChartSize.Standard, Drawing.Key(key), caption);
    }

    private PlotModel PlotWithAxes()
    {
        PlotModel plot = Drawing.NewPlot();
        plot.Subtitle = YTitle;
        plot.SubtitleFontSize = YTitleFontSize;
        plot.PlotMargins = Margins;
        plot.Axes.Add(Styled(XAxis(), AxisPosition.Bottom));
        plot.Axes.Add(Styled(YAxis(), AxisPosition.Left));
        return plot;
    }

    private LinearAxis XAxis() => new() { Title = XTitle, IntervalLength = XLabelSpacing };

    private Axis YAxis()
    {
        if (IsLogarithmic)
            return new LogarithmicAxis();

        LinearAxis axis = new() { IntervalLength = YLabelSpacing };
        if (StartsAtZero)
            axis.Minimum = 0;
        return axis;
    }

    private static Axis Styled(Axis axis, AxisPosition position)
    {
        axis.Position = position;
        axis.AxisTitleDistance = AxisTitleDistance;
        axis.MinimumPadding = RoomBelowData;
        axis.MaximumPadding = RoomAboveData;
        axis.TickStyle = TickStyle.None;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Palette.Gridline;
        axis.LabelFormatter = Prose.Tick;
        return axis;
    }

    private static AreaSeries Band(Curve curve, OxyColor colour)
    {
        AreaSeries band = new()
        {
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            Fill = OxyColor.FromAColor(BandOpacity, colour),
        };
        band.Points.AddRange(curve.Points.Select(point => new DataPoint(point.X, point.High)));
        band.Points2.AddRange(curve.Points.Select(point => new DataPoint(point.X, point.Low)));
        return band;
    }

    private static LineSeries Line(Curve curve, OxyColor colour)
    {
        LineSeries line = new()
        {
            Color = colour,
            MarkerFill = colour,
            MarkerSize = MarkerRadius,
            MarkerType = curve.Points.Count <= MostPointsMarked ? MarkerType.Circle : MarkerType.None,
        };
        line.Points.AddRange(curve.Points.Select(point => new DataPoint(point.X, point.Y)));
        return line;
    }

    private static LineSeries DashedLine(double level, IEnumerable<Curve> curves)
    {
        CurvePoint[] points = [.. curves.SelectMany(curve => curve.Points)];
        DataPoint left = new(points.Min(point => point.X), level);
        DataPoint right = new(points.Max(point => point.X), level);
        return new()
        {
            Color = Palette.Ink,
            StrokeThickness = DashedLineThickness,
            LineStyle = LineStyle.Dash,
            Points = { left, right },
        };
    }

    private static RectangleAnnotation Shade(double low, double high) =>
        new()
        {
            MinimumX = low,
            MaximumX = high,
            Fill = OxyColor.FromAColor(ShadeOpacity, Palette.Orange),
            Stroke = Palette.Orange,
            StrokeThickness = ShadeEdgeThickness,
        };
}
