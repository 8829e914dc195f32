using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>Reads a MATPOWER case of version 1 or 2, whose columns agree as far as they are needed.</summary>
internal sealed class MatpowerReader(MatpowerFile values, InputPlace file)
{
    /// <summary>The values that are read, and then those that have no bearing on adequacy.</summary>
    private static readonly string[] Known =
    [
        "version",
        "baseMVA",
        "bus",
        "gen",
        "branch",
        "dcline",
        "areas",
        "gencost",
        "dclinecost",
        "bus_name",
        "gen_name",
        "branch_name",
        "gentype",
        "genfuel",
    ];

    private readonly ImportBuilder system = new();

    public static ImportedSystem Read(string text, string file, Findings findings) =>
        new MatpowerReader(new(text, file), new(file)).Read(findings);

    private ImportedSystem Read(Findings findings)
    {
        if (
            Find("version") is { } version
            && !(version.Rows is [{ Fields: [RecordField stated] }] && stated.ToString() is "1" or "2")
        )
            throw new MalformedFileException(
                version.Place,
                "only versions 1 and 2 of the MATPOWER case format are read."
            );

        foreach (NetworkRecord row in Rows("bus", columns: 13))
            ReadBus(row);
        foreach ((int index, NetworkRecord row) in Rows("gen", columns: 10).Index())
            ReadUnit(row, $"G{index + 1}");
        foreach ((int index, NetworkRecord row) in Rows("branch", columns: 11).Index())
            ReadBranch(row, $"L{index + 1}");
        foreach ((int index, NetworkRecord row) in (Find("dcline") is null ? [] : Rows("dcline", columns: 17)).Index())
            ReadLink(row, $"DC{index + 1}");

        foreach (string name in values.Values.Keys.Except(Known.Select(known => values.Prefix + known)))
            system.Notes.Add(values.Values[name].Place, "values that are not read", name);
        return system.Build(file, BaseMva(), findings);
    }

    private MatpowerValue? Find(string name) => values.Values.GetValueOrDefault(values.Prefix + name);

    private MatpowerValue Require(string name) =>
        Find(name)
        ?? throw new MalformedFileException(
            file,
            $"a MATPOWER case sets {values.Prefix}{name}, but this file does not."
        );

    private double BaseMva() =>
        Require("baseMVA") is var value && value.Rows is [{ Fields.Count: 1 } row]
            ? row.Number(1, "baseMVA", NumberBounds.Positive)
            : throw new MalformedFileException(value.Place, $"{values.Prefix}baseMVA must be one number.");

    /// <summary>The rows of a matrix of numbers with at least so many columns.</summary>
    private List<NetworkRecord> Rows(string name, int columns)
    {
        List<NetworkRecord> rows = Require(name).Rows;
        int usual = rows.CountBy(row => row.Fields.Count).DefaultIfEmpty().MaxBy(width => width.Value).Key;
        foreach (NetworkRecord row in rows)
        {
            if (row.Fields.Count != usual)
                throw new MalformedFileException(
                    row.Place,
                    $"this row of {values.Prefix}{name} has {row.Fields.Count} columns, but others have {usual}."
                );
            if (usual < columns)
                throw new MalformedFileException(
                    row.Place,
                    $"{values.Prefix}{name} needs at least {columns} columns, but has {usual}."
                );
            if (row.Fields.TakeWhile(field => !field.IsQuoted).Count() is var numbers && numbers < usual)
                throw row.Fault(numbers + 1, null, $"{row[numbers + 1].Quote()} is text, where a number is needed.");
        }
        return rows;
    }

    private void ReadBus(NetworkRecord row)
    {
        Bus bus = new(row.Id(1, "bus_i", NumberBounds.BusNumber), row.Number(3, "Pd", NumberBounds.Mw))
        {
            Area = row.Id(7, "area", NumberBounds.BusNumber),
            Ac = new()
            {
                PeakLoadMvar = row.Number(4, "Qd", NumberBounds.Mw),
                MaxVoltagePu = row.Number(12, "Vmax", NumberBounds.Signed),
                MinVoltagePu = row.Number(13, "Vmin", NumberBounds.Signed),
            },
        };
        system.AddBus(
            row.Place,
            bus,
            row.Number(10, "baseKV", NumberBounds.NotNegative),
            isIsolated: row.Whole(2, "type", NumberBounds.BusType) == 4
        );
        system.AddShunt(bus.Id, row.Number(5, "Gs", NumberBounds.Mw), row.Number(6, "Bs", NumberBounds.Mw));
    }

    private void ReadUnit(NetworkRecord row, string id)
    {
        Generator unit = new(id, system.BusAt(row, 1, "bus"), row.Number(9, "Pmax", NumberBounds.Any))
        {
            Reactive = ImportBuilder.Reactive(
                row.Number(5, "Qmin", NumberBounds.Any),
                row.Number(4, "Qmax", NumberBounds.Any)
            ),
        };
        bool takesPower = row.Number(10, "Pmin", NumberBounds.Any) < 0;
        if (system.AddUnit(row.Place, unit, inService: row.Number(8, "status", NumberBounds.Any) > 0) && takesPower)
            system.Notes.Add(
                row.Place,
                "units with a negative Pmin, such as pumps and dispatchable loads, take no power here",
                id
            );
    }

    private void ReadBranch(NetworkRecord row, string id)
    {
        double ratio = row.Number(9, "ratio", NumberBounds.NotNegative);
        Branch branch = new(
            id,
            system.BusAt(row, 1, "fbus"),
            system.BusAt(row, 2, "tbus"),
            row.Number(4, "x", NumberBounds.Signed)
        )
        {
            Tap = ratio == 0 ? 1 : ratio,
            ShiftDegrees = row.Number(10, "angle", NumberBounds.Degrees),
            Ac = new(row.Number(3, "r", NumberBounds.Signed), row.Number(5, "b", NumberBounds.Signed)),
        };
        branch = ImportBuilder.Rated(
            branch,
            row.Number(6, "rateA", NumberBounds.Rating),
            row.Number(7, "rateB", NumberBounds.Rating),
            row.Number(8, "rateC", NumberBounds.Rating)
        );

        (double fromKv, double toKv) = (system.KvOf(branch.From), system.KvOf(branch.To));
        bool isTransformer = ratio != 0 || branch.ShiftDegrees != 0 || (fromKv != toKv && fromKv * toKv > 0);
        if (
            system.AddBranch(
                row.Place,
                branch,
                isTransformer,
                inService: row.Whole(11, "status", NumberBounds.Status) == 1
            ) && LimitsAngle(row)
        )
            system.Notes.Add(row.Place, "limits on the angle across a branch are not applied", id);
    }

    /// <summary>Version 1 has other columns there. A limit of 0, or of a full turn, is none.</summary>
    private bool LimitsAngle(NetworkRecord row) =>
        values.Prefix.Length > 0
        && (
            row.Number(12, "angmin", NumberBounds.Any, absent: 0) is not 0 and > -360
            || row.Number(13, "angmax", NumberBounds.Any, absent: 0) is not 0 and < 360
        );

    private void ReadLink(NetworkRecord row, string id)
    {
        DcLink link = new(
            id,
            system.BusAt(row, 1, "fbus"),
            system.BusAt(row, 2, "tbus"),
            row.Number(10, "Pmin", NumberBounds.Any),
            row.Number(11, "Pmax", NumberBounds.Any)
        );
        if (link.MinMw > link.MaxMw)
            throw row.Fault(10, "Pmin", $"the least flow of {id} is above its most.");

        bool hasLosses =
            (row.Number(16, "loss0", NumberBounds.Mw), row.Number(17, "loss1", NumberBounds.Signed)) != (0, 0);
        if (system.AddLink(row.Place, link, inService: row.Whole(3, "status", NumberBounds.Status) == 1) && hasLosses)
            system.Notes.Add(row.Place, "the losses of DC lines are left out", id);
    }
}
