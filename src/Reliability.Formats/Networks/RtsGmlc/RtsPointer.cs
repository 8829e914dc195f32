using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>Says where the series of an area or a unit is.</summary>
/// <param name="Place">The row of timeseries_pointers.csv.</param>
/// <param name="Owner">The area or the unit, which is also the heading of its column in the file.</param>
/// <param name="Series">The name that the series gets in the system.</param>
/// <param name="File">The file, relative to the folder of the tables.</param>
/// <param name="IsInflow">Whether it is the inflow of a concentrating solar plant, not a unit's capacity.</param>
internal sealed record RtsPointer(InputPlace Place, string Owner, string Series, string File, bool IsInflow = false);
