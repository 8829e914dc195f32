namespace Reliability.Core.Dispatch;

internal readonly record struct BusShed(int Bus, double Mw);
