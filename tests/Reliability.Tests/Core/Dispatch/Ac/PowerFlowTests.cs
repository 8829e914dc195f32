using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Matlab.Running;
using Reliability.Formats.Networks.Matpower;
using Reliability.Formats.Networks.Psse;
using Reliability.Formats.Networks.Records;
using Reliability.Tests.Formats.Networks;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Dispatch.Ac;

/// <summary>
/// From a flat start and a public case's own dispatch, the power flow must come to the voltages that the file carries.
/// </summary>
/// <remarks>
/// The other public cases carry voltages that do not solve their own balances, by 4 Mvar in case14 and 4,200 MW in
/// case2869pegase.
/// </remarks>
public sealed class PowerFlowTests
{
    [Theory]
    [
        InlineData("matpower/case_ACTIVSg200.m"),
        InlineData("matpower/case_ACTIVSg500.m"),
        InlineData("matpower/case_ACTIVSg2000.m"),
        InlineData("matpower/case2383wp.m")
    ]
    [
        InlineData("psse/powsybl/IEEE_14_bus.raw"),
        InlineData("psse/powsybl/IEEE_24_bus.raw"),
        InlineData("psse/psforge/ieee9.raw"),
        InlineData("psse/powermodels/case73.raw")
    ]
    public void The_solved_voltages_are_reproduced(string file)
    {
        Grid grid = new(Reading.OfShared(file).System.ForAc(null, null));
        string text = File.ReadAllText(Repository.Shared($"formats/{file}"));
        (SolvedBus[] buses, SolvedUnit[] units) = file.EndsWith(".m", StringComparison.Ordinal)
            ? OfMatpower(new(Interpreter.Run(text, file).Variables.All, ["mpc"], file))
            : OfPsse(new(text, file, new ImportNotes()));
        AcGrid acGrid = new(grid);
        AcCase acCase = new(acGrid);
        acCase.Set(new SystemState(grid) { YearKind = grid.YearKinds[0] }, 0, _ => false);
        acCase.FindIslands();
        AcFlows flows = new(acGrid, acCase);
        PowerFlow flow = new(acGrid, acCase, flows);
        ILookup<string, SolvedUnit> unitsAt = units.Where(unit => unit.IsOn).ToLookup(unit => unit.Bus);
        double slackDegrees = buses.Single(bus => bus.IsSlack).Degrees;
        foreach (SolvedBus bus in buses)
        {
            int index = grid.IndexOfBus(bus.Id);
            HeldVoltage heldByUnits = unitsAt.Contains(bus.Id) ? HeldVoltage.Magnitude : HeldVoltage.None;
            flow.Held[index] = bus.IsSlack ? HeldVoltage.Angle | HeldVoltage.Magnitude : heldByUnits;
            flow.ScheduledPower[index] =
                unitsAt[bus.Id].Sum(unit => unit.Mw) / grid.BaseMva - acCase.Buses[index].Demand;
            flows.Magnitudes[index] = flow.Held[index] == HeldVoltage.None ? 1 : bus.Pu;
        }

        Assert.True(flow.Solve(1e-9));

        Assert.All(buses, bus => Assert.Equal(bus.Pu, flows.Magnitudes[grid.IndexOfBus(bus.Id)], 5e-4));
        Assert.All(buses, bus =>
            Assert.Equal(
                bus.Degrees - slackDegrees,
                double.RadiansToDegrees(flows.Angles[grid.IndexOfBus(bus.Id)]),
                0.05
            )
        );
    }

    private static (SolvedBus[], SolvedUnit[]) OfMatpower(MatpowerCase file)
    {
        SolvedBus[] buses = [.. file.Rows("bus", 9).Select(row => ReadBus(row, typeColumn: 2))];
        SolvedUnit[] units = [.. file.Rows("gen", 8).Select(row => ReadUnit(row, mwColumn: 2, statusColumn: 8))];
        return (buses, units);
    }

    private static (SolvedBus[], SolvedUnit[]) OfPsse(RawFile file)
    {
        SolvedBus[] buses = [.. file.Section("bus").Select(row => ReadBus(row, typeColumn: 4))];
        file.Skip("load");
        file.Skip("fixed shunt");
        SolvedUnit[] units = [.. file.Section("generator").Select(row => ReadUnit(row, mwColumn: 3, statusColumn: 15))];
        return (buses, units);
    }

    private static SolvedBus ReadBus(NetworkRecord row, int typeColumn) =>
        new(row[1].ToString(), Number(row, typeColumn), Pu: Number(row, 8), Degrees: Number(row, 9));

    private static SolvedUnit ReadUnit(NetworkRecord row, int mwColumn, int statusColumn) =>
        new(row[1].ToString(), Number(row, mwColumn), Number(row, statusColumn) > 0);

    private static double Number(NetworkRecord row, int column) => row.Number(column, "", NumberBounds.Any);

    private sealed record SolvedBus(string Id, double Type, double Pu, double Degrees)
    {
        public bool IsSlack => Type == 3;
    }

    private sealed record SolvedUnit(string Bus, double Mw, bool IsOn);
}
