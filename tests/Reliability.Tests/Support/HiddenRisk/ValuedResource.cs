using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Tests.Support.Truths;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>A unit, a line or a link of a <see cref="HiddenRiskSystem"/> whose ELCC is a sensible question.</summary>
internal sealed record ValuedResource(string Id, string Kind)
{
    // A resource must lower EENS by this factor, and the system without it must serve its load most of the time.
    private const double LeastBenefit = 1.1;
    private const double MostLolpWithout = 0.05;

    /// <summary>Null if the system has none. Links are few, so they are tried first.</summary>
    public static ValuedResource? Choose(HiddenRiskSystem system)
    {
        Study study = system.Study;
        Dice dice = new($"resource of {study.Name}");
        StudiedSystem studied = new(study);
        double eensMwh = new IndexBounds(studied.NetworkOf(studied.System), Metric.Eens).Value();
        return system
            .Safeguards.Select(id => new ValuedResource(id, KindOf(study.System, id)))
            .OrderBy(resource => resource.Kind == "link" ? 0 : dice.Whole(1, 1000))
            .FirstOrDefault(IsSensible);

        bool IsSensible(ValuedResource resource)
        {
            INetworkModel without = studied.NetworkOf(studied.System.Without([resource.Id]));
            bool helps = new IndexBounds(without, Metric.Eens).IsAbove(LeastBenefit * eensMwh);
            return helps && !new IndexBounds(without, Metric.Lole).IsAbove(MostLolpWithout * without.Grid.HoursPerYear);
        }
    }

    /// <summary>The study, asking for this resource's ELCC.</summary>
    public Study AskedIn(Study study, Metric metric) =>
        study with
        {
            Settings = study.Settings with { Measure = Measure.Elcc, Resources = Id, Metric = metric },
        };

    private static string KindOf(PowerSystem system, string id)
    {
        if (system.Links.Any(link => link.Id == id))
            return "link";
        return system.Branches.Any(branch => branch.Id == id) ? "line" : "unit";
    }
}
