using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Turns the DC lines of a RAW file into lossless links.</summary>
internal sealed class RawDcLines(RawFile file, ImportBuilder system, RawIds ids)
{
    private static readonly NumberBounds Mode = new(0, 2);

    /// <summary>MDC says whether the line is blocked (0), or set to a power in MW (1) or a current in A (2).</summary>
    public void ReadTwoTerminal(NetworkRecord head)
    {
        (string rectifier, string inverter) = (
            system.BusAt(file.NextLineOf(head), 1, "IPR"),
            system.BusAt(file.NextLineOf(head), 1, "IPI")
        );
        long mode = head.Whole(2, "MDC", Mode, absent: 0);

        // The sign tells only at which end the power is measured.
        double setting = Math.Abs(head.Number(4, "SETVL", NumberBounds.Signed));
        double mw = mode == 2 ? setting * head.Number(5, "VSCHD", NumberBounds.NotNegative) / 1000 : setting;
        DcLink link = new(ids.Claim(head.Place, "DC", head[1], rectifier, inverter), rectifier, inverter, 0, mw);
        if (system.AddLink(head.Place, link, inService: mode != 0))
            system.Notes.Add(
                head.Place,
                "two-terminal DC lines state no rating, so they carry from 0 to their scheduled power, one way and with no losses",
                link.Id
            );
    }

    public void ReadVoltageSource(NetworkRecord head)
    {
        (Converter from, Converter to) = (ReadConverter(file.NextLineOf(head)), ReadConverter(file.NextLineOf(head)));
        double ratingMw = Math.Min(from.RatingMw, to.RatingMw);
        bool isRated = double.IsFinite(ratingMw);
        double mw = isRated ? ratingMw : Math.Max(from.ScheduledMw, to.ScheduledMw);
        DcLink link = new(ids.Claim(head.Place, "VSC", head[1], from.Bus, to.Bus), from.Bus, to.Bus, -mw, mw);
        if (system.AddLink(head.Place, link, head.Status(2, "MDC") && from.InService && to.InService))
        {
            string limit = isRated
                ? "the rating of the smaller converter"
                : "their scheduled power, for want of a rating";
            system.Notes.Add(head.Place, $"VSC DC lines carry, either way and with no losses, up to {limit}", link.Id);
        }
    }

    public void LeaveOutMultiTerminal(NetworkRecord head)
    {
        long lines =
            head.Whole(2, "NCONV", NumberBounds.NotNegative)
            + head.Whole(3, "NDCBS", NumberBounds.NotNegative)
            + head.Whole(4, "NDCLN", NumberBounds.NotNegative);
        for (long i = 0; i < lines; i++)
            file.NextLineOf(head);
        bool isBlocked = head.Whole(5, "MDC", Mode, absent: 0) == 0;
        system.Notes.Add(
            head.Place,
            $"multi-terminal DC lines {(isBlocked ? "that are blocked are left out" : "are left out, and so is the power they carry")}",
            head[1].Quote()
        );
    }

    /// <summary>TYPE says whether it is out of service (0), or holds the DC voltage (1) or the power (2). A rating of 0 is none.</summary>
    private Converter ReadConverter(NetworkRecord line)
    {
        string bus = system.BusAt(line, 1, "IBUS");
        long type = line.Whole(2, "TYPE", Mode);
        double[] ratingsMva =
        [
            line.Number(9, "SMAX", NumberBounds.NotNegative, absent: 0),
            Math.Sqrt(3) * system.KvOf(bus) * line.Number(10, "IMAX", NumberBounds.NotNegative, absent: 0) / 1000,
        ];
        return new(
            bus,
            type != 0,
            ratingsMva.Where(mva => mva > 0).Append(double.PositiveInfinity).Min(),
            type == 2 ? Math.Abs(line.Number(4, "DCSET", NumberBounds.Mw)) : 0
        );
    }

    private sealed record Converter(string Bus, bool InService, double RatingMw, double ScheduledMw);
}
