using Reliability.Studies.Results;

namespace Reliability.Reports.PlainText;

/// <summary>The adequacy indices as rounded figures.</summary>
internal static class IndexFigures
{
    public static string Format(this IndexKind kind, AdequacyIndices indices) => Figures.Format(kind.Of(indices));

    /// <summary>A row for each index.</summary>
    public static TextTable Table(AdequacyIndices indices) =>
        TextTable
            .Of(IndexKind.All)
            .Column("Index", kind => kind.Name)
            .Column("Value", kind => kind.Of(indices))
            .Column("Unit", kind => kind.Unit)
            .Column("Meaning", kind => kind.Meaning)
            .Build();

    /// <summary>How to read the figures that are shown; empty if all are exact.</summary>
    public static string Legend(params IEnumerable<AdequacyIndices> shown)
    {
        Estimate[] estimates = [.. shown.SelectMany(indices => IndexKind.All.Select(kind => kind.Of(indices)))];
        bool hasErrors = estimates.Any(estimate => estimate.StandardError > 0);
        bool hasBounds = estimates.Any(estimate => estimate.UpperBound is not null);
        return Prose.Sentences(
            hasErrors ? "± is one standard error." : "",
            hasBounds ? "< is a 95 % upper bound where no loss was seen." : ""
        );
    }
}
