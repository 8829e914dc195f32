using Reliability.Core.Work;

namespace Reliability.Core.Analyses.Events;

/// <summary>The events of some years, in order.</summary>
internal sealed class EventLog : ITally<EventLog>
{
    public int Years { get; private set; }

    public List<LossEvent> Events { get; } = [];

    public void AddYear(IEnumerable<LossEvent> events)
    {
        Events.AddRange(events.Select(one => one with { Year = Years }));
        Years++;
    }

    public void Merge(EventLog later)
    {
        Events.AddRange(later.Events.Select(one => one with { Year = Years + one.Year }));
        Years += later.Years;
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Years);
        writer.WriteArray<LossEvent>([.. Events]);
    }

    public void Read(BinaryReader reader)
    {
        Years = reader.ReadInt32();
        Events.AddRange(reader.ReadArray<LossEvent>());
    }
}
