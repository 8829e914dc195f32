using Reliability.Reports.Inputs;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The inputs and assumptions of a study of adequacy.</summary>
internal static class AdequacyInputSection
{
    private const string AcShedding = "Load is shed where that saves most, so buses far from the units lose most.";

    private const string EvenShedding =
        "Unless the study gives priorities, buses share a shortfall as evenly as the network allows, "
        + "and their indices depend on that rule.";

    public static Section Of(StudyResult result)
    {
        TextTable facts = TextTable
            .Of(SystemFacts.Of(result))
            .Column("Quantity", fact => fact.Key)
            .Column("Value", fact => fact.Value)
            .Build();
        Html system = HtmlTable.Titled("The system as studied", facts);

        string[] assumptions =
        [
            .. OutageModelAssumptions.Of(result.Settings),
            result.Ac is null ? EvenShedding : AcShedding,
            "The errors are those of sampling alone. "
                + "They do not cover errors in the data, or the choice of weather years.",
        ];
        return InputSection.Of(result, SettingList.Of(result.Settings), assumptions, system);
    }
}
