using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Turns DC lines with voltage-source converters into lossless links that carry power either way.</summary>
internal sealed class RawVscLines(RawFile file, ImportBuilder system, RawIds ids)
{
    private const double KvaPerMva = 1000;

    private static readonly RecordColumn NAME = RecordColumn.Text(1, "NAME");
    private static readonly RecordColumn MDC = new(2, "MDC", NumberBounds.Status, Default: 1);

    // Each of the two converters has a further line. Its ratings are in MVA and in A, and 0 means that it has none.
    private static readonly RecordColumn IBUS = new(1, "IBUS", NumberBounds.BusNumber);
    private static readonly RecordColumn TYPE = new(2, "TYPE", new NumberBounds(0, 2));
    private static readonly RecordColumn DCSET = new(4, "DCSET", NumberBounds.Mw);
    private static readonly RecordColumn SMAX = new(9, "SMAX", NumberBounds.NotNegative, Default: 0);
    private static readonly RecordColumn IMAX = new(10, "IMAX", NumberBounds.NotNegative, Default: 0);

    /// <summary>The values of TYPE, which says what DCSET sets.</summary>
    private enum ConverterType
    {
        OutOfService = 0,
        HoldsDcVoltage = 1,
        HoldsPower = 2,
    }

    public void Read(NetworkRecord head)
    {
        Converter from = ReadConverter(file.NextLineOf(head));
        Converter to = ReadConverter(file.NextLineOf(head));
        double ratingMw = Math.Min(from.RatingMw, to.RatingMw);
        bool isRated = double.IsFinite(ratingMw);
        double limitMw = isRated ? ratingMw : Math.Max(from.ScheduledMw, to.ScheduledMw);

        string id = ids.Claim(head.Place, "VSC", head[NAME], from.Bus, to.Bus);
        DcLink link = new(id, from.Bus, to.Bus, -limitMw, limitMw);
        bool inService = head.IsOn(MDC) && from.InService && to.InService;
        bool isAdded = system.AddLink(head.Place, link, inService);
        if (!isAdded)
            return;

        string limit = isRated ? "the rating of the smaller converter" : "their scheduled power, for want of a rating";
        system.Notes.Add(head.Place, $"VSC DC lines carry, either way and with no losses, up to {limit}", id);
    }

    private static double InfiniteIfUnrated(double ratingMva) => ratingMva > 0 ? ratingMva : double.PositiveInfinity;

    private Converter ReadConverter(NetworkRecord line)
    {
        string bus = system.Buses.NamedBy(line, IBUS);
        ConverterType type = (ConverterType)line.WholeNumber(TYPE);

        double powerRatingMva = line.Number(SMAX);
        double currentRatingMva = Math.Sqrt(3) * system.Buses.KvOf(bus) * line.Number(IMAX) / KvaPerMva;
        double ratingMw = Math.Min(InfiniteIfUnrated(powerRatingMva), InfiniteIfUnrated(currentRatingMva));

        double scheduledMw = type == ConverterType.HoldsPower ? Math.Abs(line.Number(DCSET)) : 0;
        return new Converter(bus, InService: type != ConverterType.OutOfService, ratingMw, scheduledMw);
    }

    private sealed record Converter(string Bus, bool InService, double RatingMw, double ScheduledMw);
}
