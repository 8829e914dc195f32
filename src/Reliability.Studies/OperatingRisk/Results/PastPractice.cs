namespace Reliability;

/// <summary>
/// The committed generators' response risk (CGRR) that the system has lived with: that of commitment by the N-1 rule
/// and economic dispatch, with no wind.
/// </summary>
/// <param name="AverageLoadMw">
/// The load, in MW, at which the CGRR is read: <see cref="StudySettings.AverageLoad"/>, or else the mean of the load
/// series.
/// </param>
/// <param name="Cgrr">
/// The CGRR at the average load, interpolated between the two nearest points. It serves as the limit where the study
/// needs one and gives none.
/// </param>
/// <param name="Points">
/// The points of the curve, from the least load up. They span the whole load series if the study asks for
/// <see cref="StudySettings.PastPractice"/>, and are otherwise only those next to the average load.
/// </param>
public sealed record PastPractice(double AverageLoadMw, double Cgrr, IReadOnlyList<PracticePoint> Points);
