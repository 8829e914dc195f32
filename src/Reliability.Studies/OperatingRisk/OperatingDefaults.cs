using Reliability.Core.Operating;

namespace Reliability.Studies.OperatingRisk;

/// <summary>What holds where the settings of operating risk are silent.</summary>
internal static class OperatingDefaults
{
    private const double CommitmentRisk = 0.001;

    extension(StudySettings settings)
    {
        public RiskRules Rules() =>
            new()
            {
                LeadHours = settings.LeadHours ?? 1,
                ResponseMinutes = settings.ResponseMinutes ?? 10,
                TieFails = settings.Tie != Tie.Success,
                ReplacementRate = settings.ReplacementRate ?? ReplacementRate.Linear,
            };

        /// <summary>With every default that applies written out, as a result records them. Commitment stays null where no rule decides it.</summary>
        public StudySettings WithDefaults()
        {
            Commitment? commitment = settings is { Dispatch: not Dispatch.Given, Units: null }
                ? settings.Commitment ?? Commitment.Risk
                : null;
            return settings with
            {
                LeadHours = settings.Rules().LeadHours,
                ResponseMinutes = settings.Rules().ResponseMinutes,
                Tie = settings.Tie ?? Tie.Failure,
                ReplacementRate = settings.Rules().ReplacementRate,
                Commitment = commitment,
                CommitmentRisk = commitment == Commitment.Risk ? settings.CommitmentRisk ?? CommitmentRisk : null,
                Dispatch = settings.Dispatch ?? (settings.CgrrLimit is null ? Dispatch.Economic : Dispatch.RiskLimited),
            };
        }
    }
}
