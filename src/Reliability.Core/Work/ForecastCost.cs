namespace Reliability.Core.Work;

/// <summary>The guesses behind a <see cref="WorkForecast"/>.</summary>
internal static class ForecastCost
{
    public const double TiltedOverPlain = 20;
    public const double OfCopperPlateState = 50;
    public const double OfLinearContingency = 100;

    /// <summary>
    /// The share of the AC states that a power flow does not settle, so that they need the optimiser.
    /// </summary>
    public const double AcShareSolved = 0.2;

    public const double AcShareSolvedInTraining = 0.5;
    public const double AcShareSolvedOfContingencies = 0.1;

    /// <summary>The states that one draw of the units makes with its many draws of the branches.</summary>
    public const int StatesPerUnitDraw = 2;

    /// <summary>The states that a window solves, if it loses load for some hours.</summary>
    public const int StatesPerWindow = 12;

    /// <summary>The same for a window of one hour, with the hour before it.</summary>
    public const int StatesPerHour = 3;

    /// <summary>The states that the search for ways to fail solves for one set of outages.</summary>
    public const int StatesPerProbe = 20;

    public static double OfLinearYear(double switches, int lines) => (1 + switches) * (30 + lines);

    public static double OfTransportState(int size) => 50 + 15.0 * size;

    public static double OfLinearState(int size) => 20.0 * size;
}
