namespace Reliability.Formats.Text;

/// <summary>What a unit measures. Only units of one dimension convert into each other.</summary>
internal enum Dimension
{
    Share,
    Power,
    ApparentPower,
    ReactivePower,
    Energy,
    Time,
    Rate,
    Ramp,
    Speed,
    Voltage,
    Angle,
}
