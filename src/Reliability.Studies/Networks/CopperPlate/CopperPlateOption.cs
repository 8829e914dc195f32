using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Model;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Networks.CopperPlate;

/// <summary>The network copper-plate.</summary>
internal sealed class CopperPlateOption : INetworkOption
{
    public static INetworkOption? Parse(SettingsReview review) =>
        review.Settings.Network == NetworkModel.CopperPlate ? new CopperPlateOption() : null;

    public bool LimitsFlows(Grid grid) => false;

    public INetworkModel Build(Grid grid) => new CopperPlateNetwork(grid);
}
