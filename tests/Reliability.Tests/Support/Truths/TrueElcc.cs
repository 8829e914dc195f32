namespace Reliability.Tests.Support.Truths;

/// <summary>The true ELCC that a study asks for, under uniform growth.</summary>
/// <param name="Mw">
/// EENS rises smoothly with the load, so by EENS this is a point. LOLE rises in steps. Where it steps over its target
/// the ELCC is the point of that step, and where a tread is right on the target every MW of that tread is a right
/// answer.
/// </param>
/// <param name="NearTargetMw">The MW at which the index is within 1 % of its target.</param>
internal sealed record TrueElcc(Truth Mw, Truth NearTargetMw)
{
    private const double NearShare = 0.01;

    public static TrueElcc Of(Study study)
    {
        ElccCurve curve = new(study);
        return new(curve.MwWithin(IndexBounds.Accuracy), curve.MwWithin(NearShare));
    }
}
