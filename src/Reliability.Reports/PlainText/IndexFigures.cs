using Reliability.Studies.Results;

namespace Reliability.Reports.PlainText;

/// <summary>The adequacy indices as rounded figures.</summary>
internal static class IndexFigures
{
    public static string Format(this IndexKind kind, AdequacyIndices indices) => Figures.Format(kind.Of(indices));
}
