using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Model;
using Reliability.Studies.Limitations;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.Networks.Ac;

/// <summary>The networks ac and linear-ac.</summary>
/// <param name="Model">Which of the two.</param>
/// <param name="MinVoltagePu">Replaces every bus's own lower limit, unless it is null.</param>
/// <param name="MaxVoltagePu">Replaces every bus's own upper limit, unless it is null.</param>
internal sealed record AcOption(AcModel Model, double? MinVoltagePu, double? MaxVoltagePu) : INetworkOption
{
    public IReadOnlyList<Limitation> Limitations =>
        [
            new(Traits.Memory, (studyCase, _) => RefuseMemory(studyCase.System)),
            new(Traits.Priorities, (studyCase, _) => RefusePriorities(studyCase.System)),
        ];

    public static INetworkOption? Parse(SettingsReview review)
    {
        StudySettings settings = review.Settings;
        CheckVoltage(review, "minVoltage", settings.MinVoltage);
        CheckVoltage(review, "maxVoltage", settings.MaxVoltage);
        if (!settings.Network.IsAc())
            return null;

        const string NoMemory = "an AC network cannot hold stores or time-limited resources. Use the network dc.";
        review.RejectIf(settings.MinVoltage > settings.MaxVoltage, "minVoltage", "this is above maxVoltage.");
        review.RejectIf(
            settings.Kind == StudyKind.OperatingRisk,
            "network",
            "a study of operating risk needs the network dc or copper-plate."
        );
        review.RejectIf(settings.TimeLimited is not null, "timeLimited", NoMemory);
        review.RejectIf(settings.Battery is not null, "battery", NoMemory);
        review.RejectIf(
            settings.LoadTiers is not null,
            "loadTiers",
            "an AC network sheds load where that saves most, which leaves tiers nothing to decide. Use the network dc."
        );

        AcModel model = settings.Network == NetworkModel.LinearAc ? AcModel.Linearised : AcModel.Full;
        return new AcOption(model, settings.MinVoltage, settings.MaxVoltage);
    }

    public PowerSystem Prepare(PowerSystem system) => system.ForAc(MinVoltagePu, MaxVoltagePu);

    public bool LimitsFlows(Grid grid) => true;

    public INetworkModel Build(Grid grid) => new AcNetwork(grid, Model);

    public void Check(PowerSystem system, SettingsReview review)
    {
        foreach (string cause in AcDataCheck.Problems(system))
            review.Reject("network", cause);
    }

    private static void CheckVoltage(SettingsReview review, string key, double? pu)
    {
        if (pu is null)
            return;
        if (!review.Settings.Network.IsAc())
            review.Reject(key, "this has no effect without the network ac or linear-ac.");
        else if (pu is not (>= AcDataCheck.LeastVoltagePu and <= AcDataCheck.MostVoltagePu))
            review.Reject(key, Invariant($"{pu} is not {AcDataCheck.VoltageRange}."));
    }

    private static string RefuseMemory(PowerSystem system)
    {
        string[] ids =
        [
            .. system.Stores.Select(store => store.Id),
            .. system.TimeLimited.Select(resource => resource.Id),
        ];
        return $"an AC network cannot hold the stores and time-limited resources {NameLists.FirstFew(ids)}. "
            + "Leave them out with the setting without.";
    }

    private static string RefusePriorities(PowerSystem system)
    {
        string[] ids = [.. system.Buses.Where(bus => bus.Priority != 0).Select(bus => bus.Id)];
        return "an AC network sheds load where that saves most, so it cannot keep the priority of bus "
            + $"{NameLists.FirstFew(ids)}. Remove the priorities, or use the network dc.";
    }
}
