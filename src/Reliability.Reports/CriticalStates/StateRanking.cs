using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Reports.CriticalStates;

/// <summary>The states that shed load and stand highest by one figure.</summary>
internal sealed record StateRanking(string Title, IEnumerable<CriticalState> States, Func<CriticalState, double> Figure)
{
    private const int Digits = 3;

    /// <summary>None if no state sheds load.</summary>
    public static IEnumerable<StateRanking> Of(CriticalStatesResult result)
    {
        if (result.FailingStates == 0)
            yield break;

        yield return new("Most energy lost", result.MostEnergy, state => state.EensMwhPerYear);
        yield return new("Most probable", result.MostProbable, state => state.Probability);
        yield return new("Deepest", result.MostShed, state => state.ShedMw);
    }

    public TextTable ToTable() =>
        TextTable
            .Of(States)
            .Column($"{Title}: out", state => Prose.Outages(state.Out))
            .Column("Combinations", state => Prose.ExactNumber(state.Combinations))
            .Column("Probability", state => Prose.Number(state.Probability, Digits))
            .Column("Shed MW", state => Prose.Number(state.ShedMw, Digits))
            .Column(IndexKind.Lole.Heading, state => Prose.Number(state.LoleHoursPerYear, Digits))
            .Column(IndexKind.Eens.Heading, state => Prose.Number(state.EensMwhPerYear, Digits))
            .Bars(Figure)
            .Build();
}
