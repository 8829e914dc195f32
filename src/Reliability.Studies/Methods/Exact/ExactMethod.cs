using Reliability.Studies.Limitations;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Methods.Exact;

/// <summary>Convolution, for a copper plate.</summary>
internal sealed class ExactMethod : EstimationMethod
{
    public override Method Name => Method.Exact;

    protected override Trait[] CannotHold => [Traits.SimulatedLosses, Traits.Memory, Traits.OutagesBeyondConvolution];

    public static EstimationMethod? Parse(SettingsReview review)
    {
        if (review.Settings.Method != Method.Exact)
            return null;
        review.RejectIf(
            review.Settings.Network != NetworkModel.CopperPlate,
            "method",
            "the exact method holds only for a copper plate. Set the network to copper-plate, or choose another method."
        );
        return new ExactMethod();
    }
}
