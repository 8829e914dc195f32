using Reliability.Core.Model;

namespace Reliability.Tests.Formats.Networks.Matpower;

public sealed class MatpowerTests
{
    public const string Case = """
        function mpc = small
        mpc.version = '2';
        mpc.baseMVA = 50;
        mpc.bus = [
            10 3 0 0 0 0 1 1 0 230 1 1.1 0.9;
            7 1 80 20 2.5 0 2 1 0 115 1 1.1 0.9;
            300 1 -5 0 0 0 2 1 0 115 1 1.1 0.9;
        ];
        mpc.gen = [
            7 0 0 Inf -Inf 1 100 0 40 0;
            10 0 0 Inf -Inf 1 100 1 120 10;
        ];
        mpc.branch = [
            10 7 0.01 0.2 0 90 100 110 0.98 -3 1 -360 360;
            7 300 0.01 -0.05 0 0 0 0 0 0 1 -360 360;
        ];
        mpc.dcline = [10 300 1 0 0 0 0 1 1 -20 30 0 0 0 0 0 0];
        mpc.bus_name = { 'O''Hare; 100%'; "b ]"; 'c' };
        """;

    [Fact]
    public void A_case_is_read_with_ids_by_row_and_shunts_as_demand()
    {
        Reading reading = Reading.Of("small.m", Case);

        Assert.Equal(50, reading.System.BaseMva);
        BusAc none = new()
        {
            PeakLoadMvar = 0,
            MinVoltagePu = 0.9,
            MaxVoltagePu = 1.1,
        };
        Assert.Equal(
            [
                new("10", 0) { Area = "1", Ac = none },
                new("7", 82.5) { Area = "2", Ac = none with { PeakLoadMvar = 20, ShuntMw = 2.5 } },
                new Bus("300", -5) { Area = "2", Ac = none },
            ],
            reading.System.Buses.ToArray()
        );
        Assert.Equal(new("G2", "10", 120) { Reactive = new(-9999, 9999) }, Assert.Single(reading.System.Generators));
        Assert.Equal(
            [
                new("L1", "10", "7", 0.2)
                {
                    RatingMw = 90,
                    LongTermMw = 100,
                    ShortTermMw = 110,
                    Tap = 0.98,
                    ShiftDegrees = -3,
                    Ac = new(0.01, 0),
                },
                new Branch("L2", "7", "300", -0.05) { Ac = new(0.01, 0) },
            ],
            reading.System.Branches.ToArray()
        );
        Assert.Equal(new("DC1", "10", "300", -20, 30), Assert.Single(reading.System.Links));
        Assert.Equal(
            (8760, false, false),
            (reading.System.WeatherYears[0].Hours, reading.Imported.HasSeries, reading.Imported.HasOutages)
        );
        Assert.Equal(
            ("G1", "L1", 230),
            (
                Assert.Single(reading.Imported.OutOfService),
                Assert.Single(reading.Imported.Transformers),
                reading.Imported.BusKv["10"]
            )
        );
        Assert.Equal(["small.m, line 10: units that are out of service are left out: G1."], reading.Warnings);
    }

    [Theory]
    [InlineData("7 1 80 20 2.5", "7, 1,80 ,20,\t25d-1")]
    [InlineData("7 1 80 20 2.5", "7.0 1 8e1... the rest is a comment; 5\n 20 +2.5")]
    [InlineData("0.9;\n", "0.9 % it's [ a comment\n")]
    [InlineData("0.9;\n", "0.9 NaN 4; ")]
    [InlineData("mpc.gen = [", "%{\nmpc.baseMVA = 1;\n %{\n%}\nmpc.baseMVA = 2;\n%}\n%{ not a block\nmpc.gen=[")]
    [InlineData("mpc.version = '2';", "mpc.baseMVA = 7, # Octave's comment")]
    [InlineData("'c' };", "'c' };\nreturn;\nend")]
    [InlineData("function mpc = small", "")]
    [InlineData("mpc", "grid")]
    [InlineData("= 50;", "= 25 * 2;")]
    [InlineData("80 20 2.5", "160/2 (25 - 5) sqrt(6.25)")]
    [InlineData("'c' };", "'c' }';\nmpc = toggle_dcline(mpc, 'on');\nreturn\nmpc.bus = [];")]
    [InlineData("\n", "\r\n")]
    public void Other_spellings_give_the_same_system(string part, string replacement) =>
        Assert.Equal(Data(Case), Data(Reading.Edit(Case, part, replacement)));

    [Fact]
    public void Version_1_is_read_from_its_separate_variables() =>
        Assert.Equal(
            Data(Case),
            Data(
                Case.Replace("mpc = small", "[baseMVA, bus, gen, branch] = small")
                    .Replace("mpc.version = '2';", "")
                    .Replace("mpc.", "")
            )
        );

    [Theory]
    [InlineData("300 1 -5", "300 4 -5", "isolated buses (type 4) are left out, with their load: 300 (-5 MW).")]
    [InlineData("300 1 -5", "300 4 -5", "DC lines that touch an isolated bus are left out: DC1.")]
    [InlineData("7 300 0.01", "7 7 0.01", "branches that start and end at the same bus are left out: L2.")]
    [InlineData("-0.05", "0", "branches with no reactance are given 0.0001 pu: L2.")]
    [InlineData("120 10", "Inf 10", "is usually a placeholder, and hides any shortage of capacity: G2.")]
    [InlineData("120 10", "-1 -10", "are given a capacity of 0: G2.")]
    [InlineData("10 0 0 Inf -Inf 1 100 1 120", "10 75 0 0 0 1 100 1 0", "is probably not filled in: G2 (75 MW).")]
    [InlineData("120 10", "0 -10", "take no power here: G2.")]
    [InlineData("-20 30", "20 30", "their limits are widened to include 0: DC1.")]
    [InlineData("-20 30", "-Inf Inf", "are given one of 9999 MW: DC1.")]
    [InlineData("0 0 0];", "0 1 0];", "the losses of DC lines are left out: DC1.")]
    [InlineData("-360 360", "-30 30", "limits on the angle across a branch are not applied: L1, L2.")]
    [InlineData("mpc.bus_name", "mpc.if.lims", "values that are not read: mpc.if.lims.")]
    public void What_is_left_out_or_changed_draws_a_warning(string part, string replacement, string warning) =>
        Reading.Of("small.m", Reading.Edit(Case, part, replacement)).AssertWarns(warning);

    [Theory]
    [InlineData("80 20", "8O 20", "line 6, column 3: \"8O\" is not a number.")]
    [InlineData("80 20", "80 - 20", "line 6: this row of mpc.bus has 12 columns, but others have 13.")]
    [InlineData("80 20", "80,,20", "line 6, column 4: \",\" is not a number.")]
    [InlineData("80 20", "80 '20'", "line 6, column 4: \"20\" is text")]
    [InlineData("80 20", "NaN 20", "line 6, column 3 (Pd): \"NaN\" is not a number.")]
    [InlineData("80 20", "80,5 20", "line 6: this row of mpc.bus has 14 columns, but others have 13.")]
    [InlineData(" 1.1 0.9", "", "line 5: mpc.bus needs at least 13 columns, but has 11.")]
    [InlineData("300 1 -5", "7 1 -5", "line 7: bus 7 is already on line 6.")]
    [InlineData("7 300 0.01", "7 301 0.01", "line 15, column 2 (tbus): there is no bus 301")]
    [InlineData("90 100", "-90 100", "line 14, column 6 (rateA): -90 is too small")]
    [InlineData("-20 30", "40 30", "line 17, column 10 (Pmin): the least flow of DC1 is above its most.")]
    [InlineData("0.9;\n];", "0.9;\n", "line 4: mpc.bus is never closed with ].")]
    [InlineData("'c' };", "'c'", "line 18: mpc.bus_name is never closed with }.")]
    [InlineData("mpc.dcline", "%{\nmpc.dcline", "line 17: this block comment is never closed")]
    [InlineData("'2'", "'3'", "line 2: only versions 1 and 2")]
    public void A_fault_is_named_with_its_place(string part, string replacement, string problem) =>
        Assert.StartsWith($"small.m, {problem}", Reading.Of("small.m", Reading.Edit(Case, part, replacement)).Problem);

    [Theory]
    [InlineData("mpc = scale_load(2, mpc);", "line 19: this call of \"scale_load\" is not run, and mpc depends on it.")]
    [InlineData("k = rand;\nj = 2 * k;\nmpc.bus(:, 3) = j;", "line 19: \"rand\" is not a number, nor a variable")]
    [InlineData("\nfor k = 1:2\nmpc.gen(k, 9) = 0;\nend", "line 20: \"for\" is not run here, and mpc.gen depends")]
    [InlineData("if rand, mpc.dcline = []; end", "line 19: \"rand\" is not a number")]
    [InlineData("if rand, return; end", "line 19: \"rand\" is not a number")]
    [InlineData("add_wind", "line 19: \"add_wind\" is not run here, and it might change the case.")]
    [InlineData("load extra.mat", "line 19: \"load\" is not run here")]
    [InlineData("run('extra.m');", "line 19: \"run\" is not run here")]
    [InlineData("note = f(evalc('mpc.gen = [];'));", "line 19: \"evalc\" is not run here")]
    [InlineData("while 1, extra; end", "line 19: \"extra\" is not run here")]
    [InlineData("error('unfinished');", "line 19: the case stops here")]
    [InlineData("if 0\nmpc.gen = [];", "line 19: this \"if\" is never closed")]
    [InlineData("1 2 0 0.1;", "line 19: \"1\" cannot stand here")]
    [InlineData("mpc.bus(2, 3) = 1e12;", "line 6, column 3 (Pd): 1000000000000 is too large")]
    public void Code_that_may_change_the_network_is_refused_at_its_own_line(string code, string problem) =>
        Assert.StartsWith($"small.m, {problem}", Reading.Of("small.m", $"{Case}\n{code}").Problem);

    [Theory]
    [InlineData("fprintf('%d buses\\n', size(mpc.bus, 1));")]
    [InlineData("format long")]
    [InlineData("mpc.gencost = poly2pwl(mpc.gencost, 0, 1, 4);")]
    [InlineData("for k = 1:3, mpc.bus_name{k} = sprintf('B%d', k); end")]
    [InlineData("try, printcase(mpc); catch failure, disp(failure.message); end")]
    public void Code_that_cannot_is_skipped_with_a_warning(string code)
    {
        Assert.Equal(Data(Case), Data($"{Case}\n{code}"));
        Reading
            .Of("small.m", $"{Case}\n{code}")
            .AssertWarns("code that cannot change the network is not run: line 19.");
    }

    [Fact]
    public void Only_a_variable_that_nothing_reads_is_named() =>
        Reading
            .Of("small.m", $"{Case}\ndefine_constants; scale = 2; gen = [1 2]; mpc.bus(:, PD) = scale;")
            .AssertWarns("values that are not read: gen.");

    [Fact]
    public void A_missing_matrix_is_named() =>
        Assert.Equal(
            "small.m: a MATPOWER case sets mpc.gen, but this file does not.",
            Reading.Of("small.m", Case.Replace("mpc.gen", "mpc.units")).Problem
        );

    private static object[] Data(string text)
    {
        PowerSystem system = Reading.Of("small.m", text).System;
        return [system.BaseMva, .. system.Buses, .. system.Generators, .. system.Branches, .. system.Links];
    }
}
