using System.Globalization;
using Reliability.Studies.Running;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Dispatch.Dc;

/// <summary>Outage states whose least shed SciPy's HiGHS worked out.</summary>
public sealed class ExpectedStateTests
{
    [Theory]
    [InlineData("rts79", true), InlineData("rts79", false)]
    [InlineData("rbts", true), InlineData("rbts", false)]
    [LongCheckData("rts96", true), InlineData("rts96", false)]
    [LongCheckData("activsg500", true), InlineData("activsg500", false)]
    [InlineData("activsg2000", false)]
    public void Every_state_sheds_what_an_independent_solver_found(string system, bool plain)
    {
        string[][] rows =
        [
            .. File.ReadLines(Repository.Shared($"expected/states/{system}.csv"))
                .Skip(1)
                .Select(line => line.Split(',')),
        ];
        Study study = Systems.Named(system);
        HashSet<string> units = [.. study.System.Generators.Select(unit => unit.Id)];
        OutageState[] states =
        [
            .. rows.Select(row =>
                    (Scale: Number(row[1]), Out: row[2].Split(' ', StringSplitOptions.RemoveEmptyEntries))
                )
                .Select(row => new OutageState(row.Scale, [.. row.Out.Intersect(units)], [.. row.Out.Except(units)])),
        ];

        Assert.Contains(rows, row => Number(row[3]) > 0);
        Assert.All(StateStudy.Solve(study, states, plain), (shed, i) =>
            Assert.Equal(Number(rows[i][3]), shed.Mw, 1e-3)
        );
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
