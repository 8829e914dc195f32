using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>
/// Reads the system switching devices, which are there from revision 34. From revision 36 a device names a set of
/// ratings in place of having its own.
/// </summary>
internal sealed class RawSwitches(RawFile file, ImportBuilder system, RawIds ids)
{
    private const int RatingsRead = 3;

    private static readonly RecordColumn X = new(4, "X", NumberBounds.Signed, Default: 0);
    private static readonly RawRatings OwnRatings = new(firstPosition: 5);
    private static readonly RecordColumn RSETNAM = RecordColumn.Text(5, "RSETNAM");

    // A rating set has a name, a description and the ratings.
    private static readonly RecordColumn SetName = RecordColumn.Text(1, "RSETNAM");
    private static readonly RawRatings SetRatings = new(firstPosition: 3);

    // A system-wide record with the keyword SWDRATNAM gives the unit of one rating in every set.
    private static readonly RecordColumn IRATE = new(2, "IRATE", NumberBounds.NotNegative);
    private static readonly RecordColumn UNIT = RecordColumn.Text(5, "UNIT");

    /// <summary>The switch is open (0), closed (1) or stuck closed (2).</summary>
    private readonly RecordColumn STAT = new(file.Revision >= 36 ? 6 : 17, "STAT", new NumberBounds(0, 2), Default: 1);

    private readonly Dictionary<string, NetworkRecord> setByName = new(StringComparer.OrdinalIgnoreCase);

    public void ReadRatingSet(NetworkRecord record)
    {
        if (setByName.Count == 0)
            NoteOtherUnits();

        string name = record[SetName].ToString();
        if (!setByName.TryAdd(name, record))
        {
            string cause = $"the rating set {record[SetName].Quote()} is already on line {setByName[name].Place.Line}.";
            throw record.Fault(SetName, cause);
        }
    }

    public void Read(NetworkRecord record)
    {
        double reactancePu = record.Number(X);
        RawEnds ends = RawEnds.Of(record, system.Buses);
        string id = ids.Claim(record.Place, "S", ends.Circuit, ends.From, ends.To);
        Branch device = new(id, ends.From, ends.To, reactancePu) { Ac = new BranchAc(ResistancePu: 0, ChargingPu: 0) };
        device = file.Revision >= 36 ? RatedBySet(record, device) : OwnRatings.Apply(record, device);

        bool isClosed = record.WholeNumber(STAT) > 0;
        system.AddBranch(record.Place, device, isTransformer: false, inService: isClosed);
    }

    private Branch RatedBySet(NetworkRecord record, Branch device)
    {
        string name = record[RSETNAM].ToString();
        if (name.Length == 0)
            return device;
        if (setByName.TryGetValue(name, out NetworkRecord? set))
            return SetRatings.Apply(set, device);

        file.RequireName(record, RSETNAM, "rating set");
        throw record.Fault(RSETNAM, $"there is no rating set {record[RSETNAM].Quote()}.");
    }

    private void NoteOtherUnits()
    {
        foreach (NetworkRecord record in file.SystemWideData.Where(record => record[1].Is("SWDRATNAM")))
        {
            bool isMva = record[UNIT].ToString().ToUpperInvariant() is "MVA" or "";
            if (isMva || record.Number(IRATE) > RatingsRead)
                continue;

            const string Note = "the ratings of switching devices are taken as MVA, although their unit is another";
            system.Notes.Add(record.Place, Note, $"rating {record[IRATE]} in {record[UNIT].Quote()}");
        }
    }
}
