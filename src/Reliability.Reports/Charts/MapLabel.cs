using OxyPlot;
using OxyPlot.Annotations;

namespace Reliability.Reports.Charts;

/// <summary>A name on a map, centred above a point.</summary>
internal sealed record MapLabel(string Text, DataPoint At)
{
    private const double HalfLetterWidth = 3.6;
    private const double LineHeight = Drawing.FontSize;
    private const double Lift = 4;

    public bool Overlaps(MapLabel other)
    {
        double halfWidths = HalfLetterWidth * (other.Text.Length + Text.Length);
        bool sharesLine = Math.Abs(other.At.Y - At.Y) < LineHeight;
        return sharesLine && Math.Abs(other.At.X - At.X) < halfWidths;
    }

    public TextAnnotation ToAnnotation() =>
        new()
        {
            Text = Text,
            TextPosition = At,
            FontWeight = FontWeights.Bold,
            StrokeThickness = 0,
            Padding = new(0),
            Offset = new(0, -Lift),
        };
}
