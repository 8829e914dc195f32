using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Turns two-terminal DC lines into lossless links that carry power one way.</summary>
internal sealed class RawTwoTerminalLines(RawFile file, ImportBuilder system, RawIds ids)
{
    private const double KwPerMw = 1000;

    private const string Note =
        "two-terminal DC lines state no rating, so they carry from 0 to their scheduled power, "
        + "one way and with no losses";

    // The first line has the schedule: a power in MW or a current in A, and a voltage in kV.
    private static readonly RecordColumn NAME = RecordColumn.Text(1, "NAME");
    private static readonly RecordColumn MDC = new(2, "MDC", new NumberBounds(0, 2), Default: 0);
    private static readonly RecordColumn SETVL = new(4, "SETVL", NumberBounds.Signed);
    private static readonly RecordColumn VSCHD = new(5, "VSCHD", NumberBounds.NotNegative);

    // The second line is the rectifier's, and the third the inverter's.
    private static readonly RecordColumn IPR = new(1, "IPR", NumberBounds.BusNumber);
    private static readonly RecordColumn IPI = new(1, "IPI", NumberBounds.BusNumber);

    /// <summary>The values of MDC, which says what SETVL sets.</summary>
    private enum ControlMode
    {
        Blocked = 0,
        Power = 1,
        Current = 2,
    }

    public void Read(NetworkRecord head)
    {
        string rectifier = system.Buses.NamedBy(file.NextLineOf(head), IPR);
        string inverter = system.Buses.NamedBy(file.NextLineOf(head), IPI);
        ControlMode mode = (ControlMode)head.WholeNumber(MDC);

        // The sign tells only at which end the power is measured.
        double setting = Math.Abs(head.Number(SETVL));
        double scheduledMw = mode == ControlMode.Current ? setting * head.Number(VSCHD) / KwPerMw : setting;

        string id = ids.Claim(head.Place, "DC", head[NAME], rectifier, inverter);
        DcLink link = new(id, rectifier, inverter, MinMw: 0, MaxMw: scheduledMw);
        bool isAdded = system.AddLink(head.Place, link, inService: mode != ControlMode.Blocked);
        if (isAdded)
            system.Notes.Add(head.Place, Note, id);
    }
}
