using Reliability.Core.Model;
using Reliability.Studies.Running;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.AcSystems;

namespace Reliability.Tests.Studies.Networks.Ac;

/// <summary>What an AC study lacks, or cannot hold, is refused with its cause.</summary>
public sealed class AcInputTests
{
    private static readonly StudySettings Full = new() { Network = NetworkModel.Ac };

    [Fact]
    public void All_the_missing_data_are_named() =>
        Assert.Equal(
            [
                "an AC network needs peak_load_mvar for bus B.",
                "an AC network needs v_min_pu and v_max_pu for bus A, B. "
                    + "The settings minVoltage and maxVoltage give them to every bus.",
                "an AC network needs q_min_mvar and q_max_mvar for unit G.",
                "an AC network needs r_pu for branch L.",
                "an AC network needs b_pu for branch L. Write 0 for no charging.",
            ],
            SettingsCheck
                .Problems(Full, Systems.Of([new("A", 0), new("B", 5)], [new("G", "A", 9)], [new("L", "A", "B", 0.1)]))
                .Select(problem => problem.Cause)
        );

    [Fact]
    public void Settings_that_an_ac_network_cannot_hold_are_refused()
    {
        Assert.Empty(SettingsCheck.Problems(Full, Small));
        AssertRefused("battery", "cannot hold stores", Full with { Battery = "B:10:4" });
        AssertRefused("timeLimited", "cannot hold stores", Full with { TimeLimited = "B:10:4" });
        AssertRefused("loadTiers", "nothing to decide", Full with { LoadTiers = "0.5,0.5" });
        AssertRefused("curtailment", "on a DC network", Full with { Curtailment = true });
        AssertRefused("method", "only for a copper plate", Full with { Method = Method.Exact });
        AssertRefused("network", "operating risk", Full with { Kind = StudyKind.OperatingRisk });
        AssertRefused("minVoltage", "above maxVoltage", Full with { MinVoltage = 1.1, MaxVoltage = 1 });
        AssertRefused("maxVoltage", "not between", Full with { MaxVoltage = 105 });
        AssertRefused("minVoltage", "no effect", new() { MinVoltage = 0.9 });
    }

    [Fact]
    public void So_are_such_data()
    {
        PowerSystem withStore = Small with { Stores = [new("S", "B", 5, 5, 20)] };

        AssertRefused("network", "resources S.", Full, withStore);
        Assert.Empty(SettingsCheck.Problems(Full with { Without = "S" }, withStore));
        PowerSystem withPriority = Small with { Buses = Small.Buses.SetItem(1, Small.Buses[1] with { Priority = 1 }) };
        AssertRefused("network", "priority of bus B.", Full, withPriority);
        AssertRefused("network", "at bus C.", Full, Small.WithBus("C", bus => bus with { MinVoltagePu = 1.2 }));
        AssertRefused("network", "for unit G.", Full, Small with { Generators = [Unit("G", "A", 10, 5, -5)] });
    }

    private static void AssertRefused(
        string setting,
        string cause,
        StudySettings settings,
        PowerSystem? system = null
    ) =>
        Assert.Contains(SettingsCheck.Problems(settings, system ?? Small), problem =>
            problem.Setting == setting && problem.Cause.Contains(cause, StringComparison.Ordinal)
        );
}
