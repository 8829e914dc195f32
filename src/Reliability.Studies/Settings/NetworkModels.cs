namespace Reliability.Studies.Settings;

internal static class NetworkModels
{
    /// <summary>Whether the model has voltages, reactive power and losses.</summary>
    public static bool IsAc(this NetworkModel model) => model is NetworkModel.Ac or NetworkModel.LinearAc;
}
