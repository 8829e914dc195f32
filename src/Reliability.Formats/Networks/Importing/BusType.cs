namespace Reliability.Formats.Networks.Importing;

/// <summary>The types of bus in a power flow, which MATPOWER and PSS/E number alike.</summary>
internal enum BusType
{
    Load = 1,
    Generator = 2,
    Slack = 3,
    Isolated = 4,
}
