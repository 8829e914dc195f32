namespace Reliability.Formats.SystemTables.Times;

/// <summary>One weather year of a table.</summary>
/// <param name="Name">Empty for the only year of a table that does not name it.</param>
/// <param name="Start">Null for a table by hour number.</param>
/// <param name="Hours">Its length.</param>
internal sealed record TableYear(string Name, ClockTime? Start, int Hours);
