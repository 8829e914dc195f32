using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Inputs;

/// <summary>
/// The last section of every report: what was studied, what was assumed, and all that is needed to repeat the run.
/// </summary>
internal static class InputSection
{
    public const string Title = "Inputs and assumptions";

    /// <param name="result">A result of any kind.</param>
    /// <param name="settings">The settings that bear on that kind of result, by their keys.</param>
    /// <param name="assumptions">What its model assumes, in sentences.</param>
    /// <param name="system">What the result knows of the system, if anything.</param>
    public static Section Of(
        AnyResult result,
        IEnumerable<KeyValuePair<string, string>> settings,
        IEnumerable<string> assumptions,
        Html system = default
    )
    {
        TextTable settingTable = TextTable
            .Of(settings)
            .Column("Setting", setting => setting.Key)
            .Column("Value", setting => setting.Value)
            .Build();
        return new(
            Title,
            DoubtBox(List(result.Warnings)),
            Columns(system, Join(Subheading("Settings"), HtmlTable.Whole(settingTable))),
            Subheading("What the model assumes"),
            List(assumptions),
            Note($"Reliability {result.EngineVersion}. Input hash {result.InputHash}.")
        );
    }

    /// <summary>For a report's opening: sends the reader to the warnings in this section; empty if none.</summary>
    public static string PointerToWarnings(AnyResult result) =>
        result.Warnings.Count == 0 ? "" : $"Read the {Prose.Count(result.Warnings.Count, "warning")} under {Title}.";
}
