using Reliability.Core.Analyses;
using Reliability.Core.Analyses.Causes;
using Reliability.Core.Estimation;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.Analyses.Causes;

/// <summary>The part of a <see cref="Diagnosis"/> that every result has: the risk by month, hour and cause.</summary>
/// <param name="valueOfLostLoad">The cost of each MWh not supplied, if the study gives one.</param>
internal sealed class WhenAndWhyAnalysis(double? valueOfLostLoad) : IStudyAnalysis
{
    private const double MostValueOfLostLoad = 1e12;
    private const double PartsPerMillion = 1e6;

    public IAnalysis Observed => WhenAndWhyObserver.Analysis;

    public static IStudyAnalysis Parse(SettingsReview review)
    {
        double? value = review.Settings.ValueOfLostLoad;
        review.RejectIf(
            value is not (null or > 0 and <= MostValueOfLostLoad),
            "valueOfLostLoad",
            Invariant($"{value} is not above 0 and at most 1e12.")
        );
        return new WhenAndWhyAnalysis(value);
    }

    public StudyResult AddToSampled(StudyResult result, SampledIndices indices)
    {
        BreakdownEstimates<WhenAndWhyPart> parts = new(indices);
        return AddTo(result, indices.Job.System.Grid, (kind, index) => parts.Share(new(kind, index)));
    }

    public StudyResult AddToExact(StudyResult result, Grid grid, ExactIndices exact)
    {
        return AddTo(result, grid, SumOfCells);

        AdequacyIndices SumOfCells(WhenAndWhyPart kind, int index)
        {
            Loss sum = default;
            foreach ((int cell, Loss loss) in exact.ByMonthAndHour.Index())
            {
                if (PartOfCell(kind, cell) == index)
                    sum += loss;
            }
            return new LossEstimate(sum, Variance: default, 0).ToIndices(grid.HoursPerYear);
        }
    }

    /// <summary>The part of some kind to which a copper plate's loss in one month and hour belongs.</summary>
    private static int PartOfCell(WhenAndWhyPart kind, int cell) =>
        kind switch
        {
            WhenAndWhyPart.Month => cell / Calendar.HoursPerDay,
            WhenAndWhyPart.HourOfDay => cell % Calendar.HoursPerDay,
            WhenAndWhyPart.MonthAndHour => cell,
            _ => (int)Cause.Generation,
        };

    private StudyResult AddTo(StudyResult result, Grid grid, Func<WhenAndWhyPart, int, AdequacyIndices> indicesOf)
    {
        Estimate eens = result.Indices.EensMwhPerYear;
        double ppmPerMwh = grid.EnergyMwhPerYear > 0 ? PartsPerMillion / grid.EnergyMwhPerYear : 0;
        Diagnosis diagnosis = new()
        {
            NormalisedEensPpm = eens.Times(ppmPerMwh),
            CostPerYear = valueOfLostLoad is double price ? eens.Times(price) : null,
            ByMonth = [.. Enumerable.Range(0, Calendar.MonthsPerYear).Select(OfMonth)],
            ByHour = [.. Enumerable.Range(0, Calendar.HoursPerDay).Select(OfHour)],
            EensByMonthAndHour =
            [
                .. Enumerable.Range(0, Calendar.MonthAndHourCells).Select(EensOfCell).Chunk(Calendar.HoursPerDay),
            ],
            ByCause = [.. Enum.GetValues<Cause>().Select(OfCause)],
        };
        return result with { Diagnosis = diagnosis };

        RiskPart OfMonth(int month) => indicesOf(WhenAndWhyPart.Month, month).Named($"{month + 1}");
        RiskPart OfHour(int hour) => indicesOf(WhenAndWhyPart.HourOfDay, hour).Named($"{hour}");
        Estimate EensOfCell(int cell) => indicesOf(WhenAndWhyPart.MonthAndHour, cell).EensMwhPerYear;
        RiskPart OfCause(Cause cause) =>
            indicesOf(WhenAndWhyPart.Cause, (int)cause).Named(cause.ToString().ToLowerInvariant());
    }
}
