using Reliability.Reports.PlainText;
using static Reliability.Reports.Operating.OperatingNumbers;

namespace Reliability.Reports.Operating;

/// <summary>How far the wind may drop within the lead time, and what each drop adds to the risk.</summary>
internal static class WindSection
{
    public static OperatingSection? Of(OperatingRiskResult result)
    {
        if (result.Riskiest.Wind is not { } wind)
            return null;

        return new("Wind")
        {
            Lead = Prose.Sentences(AverageDrop(wind), SourceOfDrops(wind)),
            Table = Table(wind.States),
            HasTableInTerminal = false,
            Note = "A rise counts as no drop, since it can be spilled. The bars are each drop's part of the CGRR.",
        };
    }

    private static string AverageDrop(WindRisk wind)
    {
        double averageDropMw = wind.States.Sum(drop => drop.Probability * drop.DropMw);
        return $"The wind gives {Mw(wind.OutputMw)} MW, "
            + $"and drops by {Mw(averageDropMw)} MW on average within the lead time.";
    }

    private static string SourceOfDrops(WindRisk wind)
    {
        if (wind.SampleHours is not int hours)
            return "The study gives its drops.";

        string window = Mw(wind.WindowMw!.Value);
        return $"That is from {Prose.Count(hours, "hour")} of the series within {window} MW of that output.";
    }

    private static TextTable Table(IEnumerable<WindDrop> drops) =>
        TextTable
            .Of(drops)
            .Column("Drop MW", drop => Mw(drop.DropMw))
            .Column("Probability", drop => Chance(drop.Probability))
            .Column("CGRR if it comes", drop => Chance(drop.Cgrr))
            .Column("Part of the CGRR", drop => Chance(PartOfCgrr(drop)))
            .Bars(PartOfCgrr)
            .Build();

    private static double PartOfCgrr(WindDrop drop) => drop.Probability * drop.Cgrr;
}
