namespace Reliability.Core.Dispatch;

/// <summary>One bus's part of the load that is shed.</summary>
internal readonly record struct BusShed(int Bus, double Mw);
