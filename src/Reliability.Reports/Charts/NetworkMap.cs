using System.Numerics;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using Reliability.Reports.Markup;

namespace Reliability.Reports.Charts;

/// <summary>The buses, coloured by EENS, and the branches between them.</summary>
internal static class NetworkMap
{
    /// <summary>Up to so many buses, the drawing is small and names them all.</summary>
    public const int MostLabels = 40;

    private const int LabelsIfCrowded = 12;

    private static readonly OxyColor Line = OxyColor.Parse("#b4bdc6"),
        Marked = OxyColor.Parse("#1f5f99");

    /// <summary>Nothing if there is no branch or no risk.</summary>
    public static Html Draw(
        string caption,
        IReadOnlyList<BusResult> buses,
        IReadOnlyList<Connection> connections,
        IReadOnlySet<string> marked
    )
    {
        double[] risks = [.. buses.Select(bus => bus.Indices.EensMwhPerYear.Value)];
        if (connections.Count == 0 || !risks.Any(risk => risk > 0))
            return Html.None;

        Dictionary<string, int> numbers = buses.Index().ToDictionary(bus => bus.Item.Bus, bus => bus.Index);
        (int From, int To)[] edges = [.. connections.Select(branch => (numbers[branch.From], numbers[branch.To]))];
        (int width, int height) = buses.Count <= MostLabels ? (Drawing.Width, 400) : (760, 520);
        DataPoint[] places = Fit(NetworkLayout.Place(buses.Count, edges), width, height);

        PlotModel plot = Drawing.NewPlot();
        plot.Padding = plot.PlotMargins = new(0);
        plot.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                IsAxisVisible = false,
                Minimum = 0,
                Maximum = width,
            }
        );
        plot.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Left,
                IsAxisVisible = false,
                Minimum = 0,
                Maximum = height,
            }
        );

        double radius = Math.Clamp(55 / Math.Sqrt(buses.Count), 1.5, 8);
        foreach (
            var group in edges
                .Zip(connections)
                .GroupBy(edge => marked.Contains(edge.Second.Id), edge => edge.First)
                .OrderBy(group => group.Key)
        )
        {
            LineSeries lines = new()
            {
                Color = group.Key ? Marked : Line,
                StrokeThickness = group.Key ? 3 : Math.Min(1.2, radius / 3),
                EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
            };
            lines.Points.AddRange(
                group.Distinct().SelectMany(edge => new[] { places[edge.From], places[edge.To], DataPoint.Undefined })
            );
            plot.Series.Add(lines);
        }

        // The worst are drawn last and largest, so that a crowd cannot hide them.
        int[] worstLast = [.. Enumerable.Range(0, buses.Count).OrderBy(bus => risks[bus])];
        double largest = risks.Max();
        double RadiusOf(int bus) =>
            risks[bus] > 0 ? radius + (9 - radius) * Math.Sqrt(risks[bus] / largest) : 0.6 * radius;
        RiskScale scale = new(largest);
        foreach (IGrouping<OxyColor, int> group in worstLast.GroupBy(bus => scale.ColourOf(risks[bus])))
        {
            ScatterSeries dots = new()
            {
                MarkerType = MarkerType.Circle,
                MarkerFill = group.Key,
                MarkerStroke = Drawing.Ink,
                MarkerStrokeThickness = radius / 12,
            };
            dots.Points.AddRange(group.Select(bus => new ScatterPoint(places[bus].X, places[bus].Y, RadiusOf(bus))));
            plot.Series.Add(dots);
        }

        IEnumerable<int> named =
            buses.Count <= MostLabels
                ? worstLast
                : worstLast.TakeLast(LabelsIfCrowded).Where(bus => risks[bus] > largest / 100);
        AddLabels(
            plot,
            named
                .Reverse()
                .Select(bus =>
                    (Drawing.Label(buses[bus].Bus), new DataPoint(places[bus].X, places[bus].Y + RadiusOf(bus)))
                )
        );
        return Drawing.Figure(plot, caption, scale.Key("MWh/yr"), width, height);
    }

    /// <summary>Leaves out a label that would cover an earlier one.</summary>
    private static void AddLabels(PlotModel plot, IEnumerable<(string Text, DataPoint At)> labels)
    {
        const double HalfLetter = 3.6,
            LineHeight = 12;
        List<(string Text, DataPoint At)> drawn = [];
        foreach ((string text, DataPoint at) in labels)
        {
            if (
                drawn.Any(other =>
                    Math.Abs(other.At.Y - at.Y) < LineHeight
                    && Math.Abs(other.At.X - at.X) < HalfLetter * (other.Text.Length + text.Length)
                )
            )
                continue;
            drawn.Add((text, at));
            plot.Annotations.Add(
                new TextAnnotation
                {
                    Text = text,
                    TextPosition = at,
                    FontWeight = FontWeights.Bold,
                    StrokeThickness = 0,
                    Padding = new(0),
                    Offset = new(0, -4),
                }
            );
        }
    }

    private static DataPoint[] Fit(Complex[] places, int width, int height)
    {
        const double Margin = 28;
        static IEnumerable<double> Spread(double[] values, int length)
        {
            double least = values.Min(),
                range = values.Max() - least;

            // A chain of buses is not stretched across its width.
            double scale = (length - 2 * Margin) / Math.Max(range, 2);
            return values.Select(value => length / 2.0 + (value - least - range / 2) * scale);
        }
        return
        [
            .. Spread([.. places.Select(place => place.Real)], width)
                .Zip(Spread([.. places.Select(place => place.Imaginary)], height), (x, y) => new DataPoint(x, y)),
        ];
    }
}
