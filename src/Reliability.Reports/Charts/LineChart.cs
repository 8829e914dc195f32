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
    private const int MostMarkers = 30;

    // Okabe and Ito's colours, which colour-blind readers can tell apart, after the page's own blue.
    private static readonly OxyColor[] Colours =
    [
        .. "#1f5f99 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #000000".Split(' ').Select(OxyColor.Parse),
    ];

    public static int MostCurves => Colours.Length;

    public bool LogY { get; init; }

    public bool FromZero { get; init; }

    /// <summary>A value to mark with a dashed line across the chart, such as a limit.</summary>
    public double? Level { get; init; }

    /// <summary>A range of x to shade.</summary>
    public (double Low, double High)? Span { get; init; }

    /// <summary>Nothing if no curve has two points.</summary>
    public Html Draw(string caption, params IReadOnlyList<Curve> curves)
    {
        if (!curves.Any(curve => curve.Points.Count > 1))
            return Html.None;

        PlotModel plot = Drawing.NewPlot();
        (plot.Subtitle, plot.SubtitleFontSize, plot.PlotMargins) = (YTitle, 13, new(52, 0, 8, 42));
        plot.Axes.Add(Styled(new LinearAxis { Title = XTitle, IntervalLength = 70 }, AxisPosition.Bottom));
        plot.Axes.Add(
            Styled(
                LogY
                    ? new LogarithmicAxis()
                    : new LinearAxis { IntervalLength = 40, Minimum = FromZero ? 0 : double.NaN },
                AxisPosition.Left
            )
        );
        foreach ((Curve curve, OxyColor colour) in curves.Zip(Colours))
            Add(plot, curve, colour);

        double[] xs = [.. curves.SelectMany(curve => curve.Points).Select(point => point.X)];
        if (Level is double level)
            plot.Series.Add(
                new LineSeries
                {
                    Color = Drawing.Ink,
                    StrokeThickness = 1,
                    LineStyle = LineStyle.Dash,
                    Points = { new(xs.Min(), level), new(xs.Max(), level) },
                }
            );
        if (Span is var (low, high))
            plot.Annotations.Add(
                new RectangleAnnotation
                {
                    MinimumX = low,
                    MaximumX = high,
                    Fill = OxyColor.FromAColor(50, Colours[1]),
                    Stroke = Colours[1],
                    StrokeThickness = 0.5,
                }
            );

        return Drawing.Figure(
            plot,
            caption,
            Drawing.Key(Colours.Zip(curves.Select(curve => curve.Name)).Where(entry => entry.Second.Length > 0))
        );
    }

    private static void Add(PlotModel plot, Curve curve, OxyColor colour)
    {
        if (curve.Points.Any(point => point.High > point.Low))
        {
            AreaSeries band = new()
            {
                Color = OxyColors.Transparent,
                Color2 = OxyColors.Transparent,
                Fill = OxyColor.FromAColor(45, colour),
            };
            band.Points.AddRange(curve.Points.Select(point => new DataPoint(point.X, point.High)));
            band.Points2.AddRange(curve.Points.Select(point => new DataPoint(point.X, point.Low)));
            plot.Series.Add(band);
        }
        LineSeries line = new()
        {
            Color = colour,
            MarkerFill = colour,
            MarkerSize = 2.5,
            MarkerType = curve.Points.Count <= MostMarkers ? MarkerType.Circle : MarkerType.None,
        };
        line.Points.AddRange(curve.Points.Select(point => new DataPoint(point.X, point.Y)));
        plot.Series.Add(line);
    }

    private static Axis Styled(Axis axis, AxisPosition position)
    {
        (axis.Position, axis.AxisTitleDistance) = (position, 8);
        (axis.MinimumPadding, axis.MaximumPadding, axis.TickStyle) = (0.03, 0.05, TickStyle.None);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, Drawing.Rule);
        axis.LabelFormatter = Prose.Tick;
        return axis;
    }
}
