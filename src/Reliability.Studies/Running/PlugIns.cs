using Reliability.Studies.Analyses;
using Reliability.Studies.Analyses.AcLimits;
using Reliability.Studies.Analyses.Causes;
using Reliability.Studies.Analyses.Curtailment;
using Reliability.Studies.Analyses.Diagnosing;
using Reliability.Studies.Analyses.EndlessLoss;
using Reliability.Studies.Analyses.Sensitivities;
using Reliability.Studies.Analyses.Weather;
using Reliability.Studies.Methods;
using Reliability.Studies.Methods.Auto;
using Reliability.Studies.Methods.Control;
using Reliability.Studies.Methods.Exact;
using Reliability.Studies.Methods.ImportanceSampling;
using Reliability.Studies.Methods.Plain;
using Reliability.Studies.Methods.StateSampling;
using Reliability.Studies.Networks;
using Reliability.Studies.Networks.Ac;
using Reliability.Studies.Networks.CopperPlate;
using Reliability.Studies.Networks.Dc;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Running;

/// <summary>
/// Every network model, method and analysis. Each line reads its own settings, rejects what is wrong with them, and
/// gives null unless the study asks for it.
/// </summary>
internal static class PlugIns
{
    public static IReadOnlyList<Func<SettingsReview, INetworkOption?>> Networks { get; } =
    [CopperPlateOption.Parse, DcOption.Parse, AcOption.Parse];

    public static IReadOnlyList<Func<SettingsReview, EstimationMethod?>> Methods { get; } =
    [
        AutoMethod.Parse,
        ExactMethod.Parse,
        PlainMethod.Parse,
        ControlVariateMethod.Parse,
        CrossEntropyMethod.Parse,
        StateSamplingMethod.Parse,
    ];

    /// <summary>They add to a result in this order.</summary>
    public static IReadOnlyList<Func<SettingsReview, IStudyAnalysis?>> Analyses { get; } =
    [
        WhenAndWhyAnalysis.Parse,
        WeatherYearAnalysis.Parse,
        EndlessLossAnalysis.Parse,
        DiagnosisAnalysis.Parse,
        SensitivityAnalysis.Parse,
        AcLimitAnalysis.Parse,
        CurtailmentAnalysis.Parse,
    ];
}
