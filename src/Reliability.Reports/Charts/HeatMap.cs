using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;

namespace Reliability.Reports.Charts;

/// <summary>A quantity by month and hour of the day.</summary>
internal static class HeatMap
{
    private const double Gap = 0.04;

    /// <summary>Nothing if no value is above zero.</summary>
    public static Html Draw(string caption, string unit, IReadOnlyList<IReadOnlyList<Estimate>> byMonthAndHour)
    {
        double largest = byMonthAndHour.SelectMany(hours => hours).Select(cell => cell.Value).DefaultIfEmpty().Max();
        if (largest <= 0)
            return Html.None;

        RiskScale scale = new(largest);
        RectangleBarSeries cells = new() { StrokeThickness = 0 };
        foreach ((int month, IReadOnlyList<Estimate> hours) in byMonthAndHour.Index())
        {
            foreach ((int hour, Estimate cell) in hours.Index())
                cells.Items.Add(
                    new(hour + Gap, month + 0.5 + Gap, hour + 1 - Gap, month + 1.5 - Gap)
                    {
                        Color = scale.ColourOf(cell.Value),
                    }
                );
        }

        PlotModel plot = Drawing.NewPlot();
        plot.Series.Add(cells);
        plot.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Title = "Hour of the day",
                Minimum = 0,
                Maximum = 24,
                MajorStep = 3,
                TickStyle = TickStyle.None,
            }
        );
        plot.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Left,
                Minimum = 0.5,
                Maximum = 12.5,
                MajorStep = 1,
                StartPosition = 1,
                EndPosition = 0,
                TickStyle = TickStyle.None,
                LabelFormatter = month => Prose.Month(Math.Clamp((int)Math.Round(month), 1, 12) - 1)[..3],
            }
        );
        return Drawing.Figure(plot, caption, scale.Key(unit));
    }
}
