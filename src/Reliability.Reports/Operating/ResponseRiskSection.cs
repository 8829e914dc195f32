using Reliability.Reports.PlainText;
using static Reliability.Reports.Operating.OperatingNumbers;

namespace Reliability.Reports.Operating;

/// <summary>The risk that the units cannot pick up more load, for pick-ups of several sizes.</summary>
internal static class ResponseRiskSection
{
    public static OperatingSection? Of(OperatingRiskResult result)
    {
        IReadOnlyList<PickUpRisk> pickUps = result.Riskiest.ResponseRisks;
        if (pickUps.Count == 0)
            return null;

        return new("Response risk")
        {
            Table = Table(pickUps),
            HasTableInTerminal = false,
            Note =
                "The chance that trips within the response time leave the units unable to add more than "
                + "a given pick-up. It does not count the output that those trips lose.",
        };
    }

    private static TextTable Table(IEnumerable<PickUpRisk> pickUps) =>
        TextTable
            .Of(pickUps)
            .Column("Pick-up MW", pickUp => Mw(pickUp.PickUpMw))
            .Column("Response risk", pickUp => Chance(pickUp.Risk))
            .Build();
}
