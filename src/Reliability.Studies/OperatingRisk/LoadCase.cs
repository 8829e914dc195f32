using static System.FormattableString;

namespace Reliability.Studies.OperatingRisk;

/// <summary>A load to schedule for, and the wind at the time.</summary>
/// <param name="Hour">Its number in the forecast, or null for a single load.</param>
/// <param name="LoadMw">The load of the whole system.</param>
/// <param name="WindMw">The present output of the units that follow a series.</param>
internal sealed record LoadCase(int? Hour, double LoadMw, double WindMw)
{
    public double NetLoadMw => LoadMw - WindMw;

    public bool HasWind => WindMw > 0;

    /// <summary>For a message, such as "the load of 900 MW less 80 MW of wind in hour 3".</summary>
    public override string ToString()
    {
        string lessWind = HasWind ? Invariant($" less {WindMw:0.###} MW of wind") : "";
        string inHour = Hour is null ? "" : Invariant($" in hour {Hour}");
        return Invariant($"the load of {LoadMw:0.###} MW{lessWind}{inHour}");
    }
}
