using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Studies.Limitations;
using Reliability.Studies.Methods;
using Reliability.Studies.Networks;
using Reliability.Studies.Running;
using Reliability.Studies.Settings;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Running;

/// <summary>What holds for every registered network model and method.</summary>
public sealed class PlugInTests
{
    public static TheoryData<Method> Methods => [.. Enum.GetValues<Method>()];

    public static TheoryData<NetworkModel> Networks => [.. Enum.GetValues<NetworkModel>()];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Each_method_that_a_study_can_name_is_registered_once(Method method)
    {
        SettingsReview review = new(new() { Method = method }, system: null);

        EstimationMethod found = Assert.Single(
            PlugIns.Methods.Select(parse => parse(review)).OfType<EstimationMethod>()
        );

        Assert.Equal(method, found.Name);
    }

    [Theory]
    [MemberData(nameof(Networks))]
    public void Each_network_that_a_study_can_name_is_registered_once(NetworkModel network)
    {
        SettingsReview review = new(new() { Network = network }, system: null);
        INetworkOption option = Assert.Single(PlugIns.Networks.Select(parse => parse(review)).OfType<INetworkOption>());
        Grid grid = new(option.Prepare(Systems.Named("rts79").System));

        INetworkModel model = option.Build(grid);

        Assert.Equal(network != NetworkModel.CopperPlate, model.LimitsFlows);
        Assert.Equal(model.LimitsFlows, option.LimitsFlows(grid));
        Assert.Equal(network.IsAc(), model.HasLosses);
    }

    [Theory]
    [InlineData(Method.Auto, true, true)]
    [InlineData(Method.Plain, true, true)]
    [InlineData(Method.CrossEntropy, true, false)]
    [InlineData(Method.ControlVariate, false, false)]
    [InlineData(Method.StateSampling, false, false)]
    [InlineData(Method.Exact, false, false)]
    public void A_method_states_what_it_can_hold(Method name, bool holdsDailyLimit, bool holdsYearlyLimit)
    {
        EstimationMethod method = StudyOptions.OfChecked(new() { Method = name }).Adequacy.Method;
        PowerSystem system = Systems.Named("rbts").System;
        TimeLimited daily = new("DR", "3", CapacityMw: 10, HoursPerDay: 4);

        Assert.True(method.CanHold(new(system)));
        Assert.Equal(holdsDailyLimit, method.CanHold(new(system with { TimeLimited = [daily] })));
        Assert.Equal(
            holdsYearlyLimit,
            method.CanHold(new(system with { TimeLimited = [daily with { CallsPerYear = 5 }] }))
        );
    }
}
