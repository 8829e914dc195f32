using System.Globalization;
using Reliability.Core.Model;
using Reliability.Studies.Running;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Networks;

/// <summary>
/// Files that other projects publish, against counts, totals and sheds that other programs worked out.
/// </summary>
public sealed class PublicFileTests
{
    [Theory]
    [InlineData("case118.m", 118, 54, 186, 4242.0, 9966.2)]
    [InlineData("case1354pegase.m", 1354, 260, 1991, 73059.7, 128738.6)]
    [InlineData("case14.m", 14, 5, 20, 259.0, 772.4)]
    [InlineData("case2383wp.m", 2383, 327, 2896, 24558.4, 29593.7)]
    [InlineData("case24_ieee_rts.m", 24, 33, 38, 2850.0, 3405.0)]
    [InlineData("case2869pegase.m", 2869, 510, 4582, 132437.3 + 9.897082, 230728.0)]
    [InlineData("case30.m", 30, 6, 41, 189.2, 335.0)]
    [InlineData("case300.m", 300, 69, 411, 23525.8 + 1.3, 32678.4)]
    [InlineData("case5.m", 5, 5, 6, 1000.0, 1530.0)]
    [InlineData("case9.m", 9, 3, 9, 315.0, 820.0)]
    [InlineData("case_ACTIVSg200.m", 200, 49, 245, 1475.7, 2997.5)]
    [InlineData("case_ACTIVSg2000.m", 2000, 544, 3206, 67109.2, 81201.9)]
    [InlineData("case_ACTIVSg500.m", 500, 90, 597, 7750.7, 8863.6)]
    [InlineData("case_RTS_GMLC.m", 73, 158, 120, 8550.0, 9076.0)]
    [InlineData("pglib/pglib_opf_case118_ieee.m", 118, 54, 186, 4242.0, 6515.0)]
    [InlineData("pglib/pglib_opf_case24_ieee_rts.m", 24, 33, 38, 2850.0, 3405.0)]
    [InlineData("pglib/pglib_opf_case24_ieee_rts__api.m", 24, 33, 38, 5470.4, 9063.0)]
    [InlineData("pglib/pglib_opf_case300_ieee.m", 300, 69, 411, 23525.8 + 1.3, 36077.0)]
    [InlineData("pglib/pglib_opf_case73_ieee_rts.m", 73, 99, 120, 8550.0, 10215.0)]
    [InlineData("pglib/pglib_opf_case73_ieee_rts__api.m", 73, 99, 120, 16416.4, 25984.0)]
    public void A_MATPOWER_case_has_its_counts_and_totals(
        string file,
        int buses,
        int units,
        int branches,
        double demandMw,
        double capacityMw
    )
    {
        Census census = new(Reading.OfShared($"matpower/{file}"));

        Assert.Equal((buses, units, branches), (census.System.Buses.Length, census.Count("G"), census.Count("L")));

        // The totals are known to one decimal place.
        Assert.Equal(demandMw, census.System.Buses.Sum(bus => bus.PeakLoadMw), 0.05 + 1e-9);
        Assert.Equal(capacityMw, census.System.Generators.Sum(unit => unit.CapacityMw), 0.05 + 1e-9);
    }

    [Theory]
    [InlineData("matpower/t_psse_case3.raw", 42, 15, 30, 14, 4, 4, 7815.754, 8731.9)]
    [InlineData("powermodels/case24.raw", 24, 33, 33, 5, 0, 0, 2850, 3405)]
    [InlineData("powermodels/case73.raw", 73, 99, 105, 15, 0, 0, 8550, 10215)]
    [InlineData("powermodels/case7_tplgy.raw", 7 - 1, 3, 8, 0, 0, 3, 253, 670)]
    [InlineData("powermodels/frankenstein_70.raw", 9, 5, 3, 2, 1, 2, 36, 496.2)]
    [InlineData("powermodels/three_winding_test.raw", 3, 2, 0, 0, 5, 0, 10, 150)]
    [InlineData("powermodels/two-terminal-hvdc_test.raw", 2, 1, 1, 0, 0, 1, 10.5, 250)]
    [InlineData("powsybl/IEEE_14_bus.raw", 14, 5, 17, 3, 0, 0, 259, 50000)]
    [InlineData("powsybl/IEEE_14_bus_nodeBreaker_rev35.raw", 14, 5, 17, 3, 0, 0, 259, 50000)]
    [InlineData("powsybl/IEEE_14_bus_rev35.raw", 14, 5, 17, 3, 0, 0, 259, 50000)]
    [InlineData("powsybl/IEEE_14_bus_whitespaceAsDelimiter.raw", 14, 5, 17, 3, 0, 0, 259, 50000)]
    [InlineData("powsybl/IEEE_24_bus.raw", 24, 11, 32, 6, 0, 0, 1619, 11000)]
    [InlineData("powsybl/IEEE_24_bus_rev35.raw", 24, 11, 32, 6, 0, 0, 1619, 11000)]
    [InlineData("powsybl/TwoWindingsTransformerPhase.raw", 2, 1, 0, 1, 0, 0, 21.7, 10000)]
    [InlineData("powsybl/twoSubstations_rev35.raw", 5, 2, 1, 1, 1, 0, 14.533, 0)]
    [InlineData("psforge/ieee9.raw", 9, 3, 6, 3, 0, 0, 315, 820)]
    [InlineData("rts-gmlc/RTS-GMLC.RAW", 73, 160, 105, 15, 0, 0, 8550, 9076)]
    public void A_PSSE_case_has_its_counts_and_totals(
        string file,
        int liveBuses,
        int units,
        int lines,
        int twoWinding,
        int threeWinding,
        int links,
        double demandMw,
        double capacityMw
    )
    {
        Census census = new(Reading.OfShared($"psse/{file}"));

        Assert.Equal(liveBuses, census.System.Buses.Count(bus => !bus.Id.EndsWith("star", StringComparison.Ordinal)));
        Assert.Equal(
            (units, lines, twoWinding + 3 * threeWinding, links),
            (census.Count("G"), census.Count("L"), census.Count("T"), census.Count("DC") + census.Count("VSC"))
        );
        Assert.Equal(demandMw, census.System.Buses.Sum(bus => bus.PeakLoadMw), 1e-6);
        Assert.Equal(capacityMw, census.System.Generators.Sum(unit => unit.CapacityMw), 1e-6);
    }

    [Theory]
    [InlineData("matpower/case33bw.m", 3.715)]
    [InlineData("psse/matpower/t_psse_case2.raw", 315)]
    public void A_case_with_code_and_one_of_revision_29_have_their_published_load(string file, double loadMw) =>
        Assert.Equal(loadMw, Reading.OfShared(file).System.Buses.Sum(bus => bus.PeakLoadMw), precision: 9);

    [Theory]
    [InlineData("case_RTS_GMLC.m", false), InlineData("case_RTS_GMLC.m", true)]
    [InlineData("pglib/pglib_opf_case300_ieee.m", false), LongCheckData("pglib/pglib_opf_case300_ieee.m", true)]
    [InlineData("case1354pegase.m", false), LongCheckData("case1354pegase.m", true)]
    public void Every_state_sheds_what_an_independent_solver_found(string file, bool plain)
    {
        string expected = Repository.Shared($"expected/states/{Path.GetFileNameWithoutExtension(file)}.csv");
        string[][] rows = [.. File.ReadLines(expected).Skip(1).Select(line => line.Split(','))];
        OutageState[] states = [.. rows.Select(StateOf)];
        Study study = new(file, Reading.OfShared($"matpower/{file}").System);

        Assert.Contains(rows, row => Number(row[3]) > 0);
        Assert.All(StateStudy.Solve(study, states, plain), (shed, i) =>
            Assert.Equal(Number(rows[i][3]), shed.Mw, 1e-3)
        );
    }

    private static OutageState StateOf(string[] row)
    {
        string[] down = row[2].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new(Number(row[1]), [.. down.Where(id => id[0] == 'G')], [.. down.Where(id => id[0] != 'G')]);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Counts equipment by the start of its id, in service or not.</summary>
    private sealed class Census(Reading reading)
    {
        public PowerSystem System => reading.System;

        public int Count(string kind) =>
            System
                .Generators.Select(unit => unit.Id)
                .Concat(System.Branches.Select(branch => branch.Id))
                .Concat(System.Links.Select(link => link.Id))
                .Concat(reading.Imported.OutOfService)
                .Count(id => id.StartsWith(kind, StringComparison.Ordinal));
    }
}
