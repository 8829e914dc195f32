namespace Reliability.Core.Model;

/// <summary>A branch of a <see cref="Grid"/>, whose flow is MwPerRadian * (angle difference - ShiftRadians).</summary>
internal readonly record struct Line(
    string Id,
    int From,
    int To,
    double MwPerRadian,
    double ShiftRadians,
    double RatingMw
);
