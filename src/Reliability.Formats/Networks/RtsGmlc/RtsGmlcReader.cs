using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>Reads the RTS-GMLC test system from its folder as it is published.</summary>
internal sealed class RtsGmlcReader
{
    private const double BaseMva = 100;

    private static readonly Column BusId = new("Bus ID", IsText: true);
    private static readonly Column Kv = new("BaseKV");
    private static readonly Column Load = new("MW Load");
    private static readonly Column Shunt = new("MW Shunt G", ColumnUse.Optional);
    private static readonly Column Area = new("Area", IsText: true);

    private static readonly Column UnitId = new("GEN UID", IsText: true);
    private static readonly Column UnitType = new("Unit Type", IsText: true);
    private static readonly Column Capacity = new("PMax MW");
    private static readonly Column Maintenance = new("Scheduled Maint Weeks", ColumnUse.Optional);

    private static readonly Column LineId = new("UID", IsText: true);
    private static readonly Column From = new("From Bus", IsText: true);
    private static readonly Column To = new("To Bus", IsText: true);
    private static readonly Column Reactance = new("X");
    private static readonly Column Ratio = new("Tr Ratio");
    private static readonly Column Continuous = new("Cont Rating");
    private static readonly Column LongTerm = new("LTE Rating");
    private static readonly Column ShortTerm = new("STE Rating");
    private static readonly Column BranchFailures = new("Perm OutRate");
    private static readonly Column BranchRepair = new("Duration");
    private static readonly Column LinkFailures = new("Line FOR Perm");
    private static readonly Column LinkRepair = new("MTTR Line Hours");

    private readonly ImportBuilder system = new();
    private readonly Dictionary<string, InputPlace> placeById = [];
    private readonly Dictionary<string, double> areaLoadMw = [];
    private readonly Dictionary<string, double> capacityMw = [];
    private readonly RtsSourceData data;
    private readonly DayAheadSeries series;

    private RtsGmlcReader(RtsSourceData data) => (this.data, series) = (data, new(data, system.Notes));

    /// <summary>Null once the reason is among the findings.</summary>
    public static ImportedSystem? Read(IFileSource source, string folder, Findings findings)
    {
        if (RtsSourceData.Find(source, folder) is { } found)
            return new RtsGmlcReader(new(source, found, findings)).Read(findings);

        findings.Reject(
            new(folder.Length == 0 ? null : folder),
            "this is not a MATPOWER case (.m), a PSS/E case (.raw), or a folder with RTS-GMLC's gen.csv and bus.csv."
        );
        return null;
    }

    /// <summary>Each stage rests on the one before, whose faults it would only repeat.</summary>
    private ImportedSystem? Read(Findings findings)
    {
        if (!findings.HasProblems)
            data.Each("bus.csv", [BusId, Kv, Load, Shunt, Area, .. RtsAcData.BusColumns], ReadBus);
        if (findings.HasProblems)
            return null;

        data.Each(
            "gen.csv",
            [
                UnitId,
                BusId,
                UnitType,
                Capacity,
                Maintenance,
                .. RtsOutages.UnitColumns,
                .. RtsBattery.UnitColumns,
                .. RtsAcData.UnitColumns,
            ],
            ReadUnit
        );
        data.Each(
            "branch.csv",
            [
                LineId,
                From,
                To,
                Reactance,
                Ratio,
                Continuous,
                LongTerm,
                ShortTerm,
                BranchFailures,
                BranchRepair,
                .. RtsAcData.BranchColumns,
            ],
            ReadBranch
        );
        data.Each("dc_branch.csv", [LineId, From, To, Load, LinkFailures, LinkRepair], ReadLink);
        return !findings.HasProblems && series.Read(areaLoadMw, capacityMw, findings) is { } year
            ? system.Build(data.PlaceOf("bus.csv"), BaseMva, findings, year) with
            {
                HasOutages = true,
                Files = [.. data.Files],
            }
            : null;
    }

    private void ReadBus(Row row)
    {
        if (
            (row.Text(BusId), row.Text(Area), row.Number(Load, -InputLimits.MostMw, InputLimits.MostMw))
            is not
            (string id, string area, double loadMw)
        )
            return;

        string? shape = series.OfArea(area);
        if (shape is null && loadMw != 0)
            row.Reject(Area, $"{DayAheadSeries.Pointers} gives no DAY_AHEAD MW Load for area {area}.");
        if (row.Number(Shunt) is not (null or 0))
            system.Notes.Add(row.Place, "the conductance of shunts is left out, at buses", id);
        areaLoadMw[area] = areaLoadMw.GetValueOrDefault(area) + loadMw;
        system.AddBus(
            row.Place,
            new(id, loadMw)
            {
                Area = area,
                Series = shape ?? series.OfAnyArea,
                Ac = RtsAcData.OfBus(row),
            },
            row.Number(Kv, 0, InputLimits.MostFactor) ?? 0
        );
    }

    private void ReadUnit(Row row)
    {
        if (
            (NewId(row, UnitId), BusAt(row, BusId), row.Text(UnitType), row.Number(Capacity, 0, InputLimits.MostMw))
            is not
            (string id, string bus, string type, double mw)
        )
            return;
        if (row.Number(Maintenance, 0) > 0)
            system.Notes.Add(row.Place, "maintenance is given in weeks but with no dates, and is left out", id);
        if (type.Equals("STORAGE", StringComparison.OrdinalIgnoreCase))
        {
            if (RtsBattery.Read(row, id, bus, mw, data) is { } battery)
                system.AddStore(battery);
            return;
        }

        if (
            series.OfUnit(id) is null
            && type.ToUpperInvariant() is "WIND" or "PV" or "RTPV" or "CSP" or "ROR" or "HYDRO"
        )
            row.Reject(
                UnitType,
                $"a {type} unit needs a series, but {DayAheadSeries.Pointers} gives no DAY_AHEAD PMax MW for {id}."
            );
        capacityMw[id] = mw;
        system.AddUnit(
            row.Place,
            new(id, bus, mw)
            {
                Series = series.OfUnit(id),
                Outage = RtsOutages.OfUnit(row),
                Reactive = RtsAcData.OfUnit(row),
            }
        );
    }

    private void ReadBranch(Row row)
    {
        if (
            (
                NewId(row, LineId),
                BusAt(row, From),
                BusAt(row, To),
                row.Number(Reactance, -InputLimits.MostFactor, InputLimits.MostFactor)
            )
            is not
            (string id, string from, string to, double x)
        )
            return;

        double ratio = row.Number(Ratio, 0, InputLimits.MostFactor) ?? 0;
        Branch branch = new(id, from, to, x)
        {
            Tap = ratio == 0 ? 1 : ratio,
            Outage = RtsOutages.OfLine(row, BranchFailures, BranchRepair),
            Ac = RtsAcData.OfBranch(row),
        };
        system.AddBranch(
            row.Place,
            ImportBuilder.Rated(
                branch,
                row.Number(Continuous, 0) ?? 0,
                row.Number(LongTerm, 0) ?? 0,
                row.Number(ShortTerm, 0) ?? 0
            ),
            isTransformer: ratio != 0
        );
    }

    private void ReadLink(Row row)
    {
        if (
            (NewId(row, LineId), BusAt(row, From), BusAt(row, To), row.Number(Load, 0, InputLimits.MostMw))
                is (string id, string from, string to, double mw)
            && system.AddLink(
                row.Place,
                new(id, from, to, -mw, mw) { Outage = RtsOutages.OfLine(row, LinkFailures, LinkRepair) }
            )
        )
        {
            system.Notes.Add(
                row.Place,
                "DC links carry up to their MW Load either way, and fail with their line but not with their converters",
                id
            );
        }
    }

    private string? NewId(Row row, Column column)
    {
        string? id = row.Text(column);
        if (id is null || placeById.TryAdd(id, row.Place))
            return id;
        row.Reject(column, $"{Spelling.Quote(id)} is already on line {placeById[id].Line} of {placeById[id].File}.");
        return null;
    }

    private string? BusAt(Row row, Column column)
    {
        string? bus = row.Text(column);
        if (bus is null || system.Lists(bus))
            return bus;
        row.Reject(column, $"bus.csv does not list bus {bus}.");
        return null;
    }
}
