using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Dispatch.Transport;
using Reliability.Core.Model;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Networks.Dc;

/// <summary>The network dc.</summary>
internal sealed class DcOption : INetworkOption
{
    public static INetworkOption? Parse(SettingsReview review) =>
        review.Settings.Network == NetworkModel.Dc ? new DcOption() : null;

    public bool LimitsFlows(Grid grid) => !grid.IsCopperPlate;

    public INetworkModel Build(Grid grid) =>
        LimitsFlows(grid) && TransportNetwork.CanHold(grid)
            ? new TransportNetwork(grid)
            : DcNetwork.UnlessCopperPlate(grid);
}
