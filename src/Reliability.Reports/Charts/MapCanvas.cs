using System.Numerics;
using OxyPlot;
using OxyPlot.Axes;

namespace Reliability.Reports.Charts;

/// <summary>The blank sheet on which a map is drawn, whose coordinates are its pixels.</summary>
internal static class MapCanvas
{
    private const double Margin = 28;

    /// <summary>A layout counts as at least this wide, so that a chain of buses is not stretched sideways.</summary>
    private const double LeastExtentInHops = 2;

    public static PlotModel NewPlot(ChartSize size)
    {
        PlotModel plot = Drawing.NewPlot();
        plot.Padding = new(0);
        plot.PlotMargins = new(0);
        plot.Axes.Add(HiddenAxis(AxisPosition.Bottom, size.Width));
        plot.Axes.Add(HiddenAxis(AxisPosition.Left, size.Height));
        return plot;
    }

    /// <summary>Centres a <see cref="NetworkLayout"/> on the sheet, and stretches it to the margins.</summary>
    public static DataPoint[] Fit(Complex[] layout, ChartSize size)
    {
        double[] across = Stretch([.. layout.Select(place => place.Real)], size.Width);
        double[] up = Stretch([.. layout.Select(place => place.Imaginary)], size.Height);
        return [.. across.Zip(up, (x, y) => new DataPoint(x, y))];
    }

    private static double[] Stretch(double[] coordinates, int pixels)
    {
        double least = coordinates.Min();
        double extent = coordinates.Max() - least;
        double pixelsPerHop = (pixels - 2 * Margin) / Math.Max(extent, LeastExtentInHops);
        double middle = pixels / 2.0;
        return [.. coordinates.Select(coordinate => middle + (coordinate - least - extent / 2) * pixelsPerHop)];
    }

    private static LinearAxis HiddenAxis(AxisPosition position, int pixels) =>
        new()
        {
            Position = position,
            IsAxisVisible = false,
            Minimum = 0,
            Maximum = pixels,
        };
}
