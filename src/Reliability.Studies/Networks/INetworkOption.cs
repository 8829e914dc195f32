using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Studies.Limitations;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Networks;

/// <summary>A network model as a study's settings choose it.</summary>
internal interface INetworkOption : ILimited
{
    /// <summary>The system with its data in the form that this model needs.</summary>
    PowerSystem Prepare(PowerSystem system) => system.ForDc();

    /// <summary>
    /// What <see cref="INetworkModel.LimitsFlows"/> would say, without the cost of building the model.
    /// </summary>
    bool LimitsFlows(Grid grid);

    INetworkModel Build(Grid grid);

    /// <summary>Rejects a system that lacks what this model needs. Its limitations are checked after that.</summary>
    void Check(PowerSystem system, SettingsReview review) { }
}
