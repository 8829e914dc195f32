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
    [LongCheckData("activsg2000", false)]
    public void Every_state_sheds_what_an_independent_solver_found(string system, bool plain)
    {
        // The columns are the state's name, its load scale, what is out, and its shed in MW.
        string path = Repository.Shared($"expected/states/{system}.csv");
        string[][] rows = [.. File.ReadLines(path).Skip(1).Select(line => line.Split(','))];
        Study study = Systems.Named(system);
        HashSet<string> units = [.. study.System.Generators.Select(unit => unit.Id)];
        OutageState[] states = [.. rows.Select(StateOf)];

        Assert.Contains(rows, row => Number(row[3]) > 0);
        Assert.All(StateStudy.Solve(study, states, plain), (shed, i) =>
            Assert.Equal(Number(rows[i][3]), shed.Mw, 1e-3)
        );

        OutageState StateOf(string[] row)
        {
            string[] down = row[2].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            return new(Number(row[1]), [.. down.Intersect(units)], [.. down.Except(units)]);
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
