using Reliability.Studies.Results;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Results;

/// <summary>What an AC network model adds to a result, as CSV. Each is null for any other model.</summary>
internal static class AcCsv
{
    public static string? Limits(StudyResult result)
    {
        if (result.Ac is not { } ac)
            return null;
        return new CsvLayout<LimitRisk>()
            .UserText("bus", risk => risk.Bus)
            .Label("limit", risk => EnumNames.Of(risk.Limit))
            .WithError(IndexKind.Lole.Column, risk => risk.LoleHoursPerYear)
            .WithError(IndexKind.Eens.Column, risk => risk.EensMwhPerYear)
            .WithError("epns_mw_per_limit", risk => risk.EpnsMwPerLimit)
            .Write(ac.Limits);
    }

    public static string? Support(StudyResult result)
    {
        if (result.Ac is not { } ac)
            return null;
        return new CsvLayout<ReactiveSupport>()
            .UserText("bus", support => support.Bus)
            .Truth("absorbs", support => support.Absorbs)
            .WithError("epns_mw_per_mvar", support => support.EpnsMwPerMvar)
            .Write(ac.Support);
    }

    public static string? Disconnected(StudyResult result) => DiagnosisCsv.Parts("bus", result.Ac?.Unsolvable.Buses);
}
