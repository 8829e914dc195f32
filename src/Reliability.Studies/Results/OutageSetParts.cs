namespace Reliability.Studies.Results;

/// <summary>A set of outages as a part of the risk, under the name that every table gives it.</summary>
internal static class OutageSetParts
{
    public static RiskPart Of(OutageSet set)
    {
        string name = set.Out.Count == 0 ? "nothing out" : string.Join(" + ", set.Out);
        return new(name, set.LoleHoursPerYear, set.EensMwhPerYear);
    }
}
