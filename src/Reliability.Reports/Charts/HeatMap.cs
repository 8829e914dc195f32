using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Reliability.Core.Model;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;

namespace Reliability.Reports.Charts;

/// <summary>
/// A quantity by month and hour of the day. Each cell begins at its hour, and is centred on the number of its month,
/// from 1 for January.
/// </summary>
internal static class HeatMap
{
    private const int HoursBetweenLabels = 3;
    private const int LettersOfMonth = 3;

    private const double HalfCell = 0.5;

    /// <summary>The share of a cell that is left blank on each side.</summary>
    private const double Gap = 0.04;

    /// <summary>Draws nothing if no value is above zero.</summary>
    public static Html Draw(string caption, string unit, IReadOnlyList<IReadOnlyList<Estimate>> byMonthAndHour)
    {
        IEnumerable<double> values = byMonthAndHour.SelectMany(hours => hours).Select(cell => cell.Value);
        double largest = values.DefaultIfEmpty().Max();
        if (largest <= 0)
            return Html.None;

        RiskScale scale = new(largest);
        RectangleBarSeries cells = new() { StrokeThickness = 0 };
        foreach ((int month, IReadOnlyList<Estimate> hours) in byMonthAndHour.Index())
        {
            foreach ((int hour, Estimate risk) in hours.Index())
                cells.Items.Add(Cell(month + 1, hour, scale.ColourOf(risk.Value)));
        }

        PlotModel plot = Drawing.NewPlot();
        plot.Series.Add(cells);
        plot.Axes.Add(HourAxis());
        plot.Axes.Add(MonthAxis());
        return Drawing.Figure(plot, ChartSize.Standard, scale.Key(unit), caption);
    }

    private static RectangleBarItem Cell(int monthNumber, int hour, OxyColor colour) =>
        new()
        {
            X0 = hour + Gap,
            X1 = hour + 1 - Gap,
            Y0 = monthNumber - HalfCell + Gap,
            Y1 = monthNumber + HalfCell - Gap,
            Color = colour,
        };

    private static LinearAxis HourAxis() =>
        new()
        {
            Position = AxisPosition.Bottom,
            Title = "Hour of the day",
            Minimum = 0,
            Maximum = Calendar.HoursPerDay,
            MajorStep = HoursBetweenLabels,
            TickStyle = TickStyle.None,
        };

    private static LinearAxis MonthAxis() =>
        new()
        {
            Position = AxisPosition.Left,
            Minimum = 1 - HalfCell,
            Maximum = Calendar.MonthsPerYear + HalfCell,
            MajorStep = 1,
            TickStyle = TickStyle.None,
            LabelFormatter = MonthLabel,

            // The axis runs downwards, so that January is at the top.
            StartPosition = 1,
            EndPosition = 0,
        };

    private static string MonthLabel(double position)
    {
        int monthNumber = Math.Clamp((int)Math.Round(position), 1, Calendar.MonthsPerYear);
        return Prose.Month(monthNumber - 1)[..LettersOfMonth];
    }
}
