using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Cli.Terminal;

/// <summary>A few lines of the analyses that a study asked for.</summary>
internal static class DiagnosisSummary
{
    private const int SetsShown = 3,
        SavingsShown = 3;

    public static IEnumerable<string> Lines(StudyResult result) =>
        [
            .. result.Tiers is { } tiers
                ? RiskTables.Tiers(tiers, IndexKind.Eens, IndexKind.Lole, IndexKind.Lolf).ToLines()
                : [],
            .. result.Diagnosis is { } diagnosis ? Diagnosed(diagnosis, result) : [],
            .. TextTable
                .Of(
                    Remedy
                        .Of(result)
                        .SelectMany(remedy =>
                            remedy
                                .Savings.Take(SavingsShown)
                                .Select(
                                    (saving, rank) =>
                                        (Action: rank == 0 ? remedy.Action : "", remedy.Subject, Saving: saving)
                                )
                        ),
                    ["What to fix first", "", "EENS saved (MWh/yr)"],
                    row =>
                        [
                            row.Action,
                            $"{row.Subject.ToLowerInvariant()} {row.Saving.Name}",
                            Figures.Format(row.Saving.MwhPerYear),
                        ]
                )
                .ToLines(),
            .. result.Ac is { } ac
                ?
                [
                    .. AcTables.Disconnected(ac, result).Take(..SetsShown).ToLines(),
                    .. AcTables.Support(ac, result).Take(..SavingsShown).ToLines(),
                ]
                : Array.Empty<string>(),
            .. result.Curtailment is { } curtailment ? Curtailed(curtailment) : [],
        ];

    private static IEnumerable<string> Curtailed(CurtailmentResult found) =>
        [
            .. CurtailmentTables.Causes(found).ToLines(),
            .. CurtailmentTables.Circuits(found.Circuits.Take(SetsShown)).ToLines(),
            .. CurtailmentTables.Insecure(found).ToLines(),
        ];

    private static List<string> Diagnosed(Diagnosis diagnosis, StudyResult result)
    {
        List<string> lines = [];
        if (diagnosis.OutageSets is { } sets)
        {
            lines.AddRange(RiskTables.Parts("Cause", diagnosis.ByCause, result).ToLines());
            lines.AddRange(
                RiskTables.Parts("Out together", sets.Take(SetsShown).Select(OutageSetParts.Of), result).ToLines()
            );
        }
        (string Name, Estimate? Figure, string Unit)[] figures =
        [
            ("Loss-of-load days", diagnosis.Severity?.LossDaysPerYear, "days/yr"),
            ("Cost of lost load", diagnosis.CostPerYear, "a year"),
            ("Damage", diagnosis.Severity?.DamagePerYear?.Mean, "a year"),
        ];
        string[][] rows =
        [
            .. figures
                .Where(row => row.Figure is not null)
                .Select(row => new[] { row.Name, Prose.Amount(row.Figure!), row.Unit }),
        ];
        return rows.Length == 0 ? lines : [.. lines, "", .. TextTable.Align(rows)];
    }
}
