using Reliability.Core.Dispatch;
using Reliability.Core.Model;

namespace Reliability.Core.Simulation;

/// <summary>Adds up one year's losses at each place, slice by slice, and notices where events begin.</summary>
internal sealed class YearLedger(Grid grid)
{
    // Smaller differences between the network's shed and the control's are rounding.
    private const double NoiseMw = 1e-5;

    // The grid's places come first, as they do in a tally.
    private readonly int system = grid.PlaceCount;
    private readonly int control = grid.PlaceCount + 1;
    private readonly Account[] accounts = new Account[grid.PlaceCount + 2];

    private readonly int[][]? groupsOfBus = grid.Groups.Length == 0 ? null : GroupsOfBuses(grid);
    private readonly List<int> placesWithLoss = [];
    private long sliceNumber = 1;

    // The energy by which the system and the control differ.
    private double incrementMwh;

    private struct Account
    {
        public Loss Loss;
        public Loss DuringControl;

        /// <summary>The number of the last slice with loss here, or 0 if this year has had none.</summary>
        public long LastSlice;
    }

    /// <summary>The system's loss so far this year.</summary>
    public Loss SystemLoss => accounts[system].Loss;

    /// <summary>What the last <see cref="RecordLoss"/> added to the control's loss.</summary>
    public Loss AddedToControl { get; private set; }

    /// <summary>Whether the last slice shed load.</summary>
    public bool IsInLoss => accounts[system].LastSlice == sliceNumber;

    /// <summary>Time passes with all load served.</summary>
    public void RecordServed() => sliceNumber++;

    /// <summary>Time passes with all load served, although the control sheds some.</summary>
    public void RecordControlAlone(Slice slice, double controlShedMw)
    {
        sliceNumber++;
        incrementMwh += Add(control, controlShedMw, slice, duringControl: true).EnergyMwh;
    }

    /// <summary>Returns what the slice adds to the system's loss.</summary>
    public Loss RecordLoss(Slice slice, double shedMw, ReadOnlySpan<BusShed> split, double controlShedMw)
    {
        sliceNumber++;
        bool duringControl = controlShedMw > StateEvaluator.LossThresholdMw;
        AddedToControl = duringControl ? Add(control, controlShedMw, slice, duringControl) : default;
        Loss added = Add(system, shedMw, slice, duringControl);
        foreach ((int bus, double mw) in split)
        {
            Add(bus, mw, slice, duringControl);
            if (groupsOfBus is not null)
                AddToGroups(groupsOfBus[bus], mw, slice, duringControl);
        }

        double incrementMw = duringControl ? Math.Abs(shedMw - controlShedMw) : shedMw;
        if (incrementMw > NoiseMw)
            incrementMwh += incrementMw * slice.WeightedHours;
        return added;
    }

    /// <summary>Moves the year into the tally, and starts the next one empty.</summary>
    public void CloseYear(YearsTally tally, int stratum, double meanWeight, YearCounts counts)
    {
        Loss controlLoss = accounts[control].Loss;
        tally.YearsByStratum[stratum]++;
        tally.Counts += counts with
        {
            Loss = Evidence.OfYear(SystemLoss.EnergyMwh),
            Increment = Evidence.OfYear(incrementMwh),
        };
        tally.ByYear?.Add(new(stratum, SystemLoss - controlLoss));

        Span<LossSums> sums = tally.Sums(stratum);
        sums[tally.Weights] += LossSums.OfYear(new(Hours: meanWeight, 0, 0), default, default);
        foreach (int place in placesWithLoss)
        {
            sums[place] += LossSums.OfYear(accounts[place].Loss, accounts[place].DuringControl, controlLoss);
            accounts[place] = default;
        }
        placesWithLoss.Clear();
        incrementMwh = 0;
    }

    /// <summary>Each bus's groups, as places.</summary>
    private static int[][] GroupsOfBuses(Grid grid)
    {
        List<int>[] placesOfBus = [.. grid.Buses.Select(_ => new List<int>())];
        foreach ((int index, BusGroup group) in grid.Groups.Index())
        {
            foreach (int bus in group.Buses)
                placesOfBus[bus].Add(grid.Buses.Length + index);
        }
        return [.. placesOfBus.Select(places => places.ToArray())];
    }

    /// <summary>A group's time and events count once, however many of its buses shed.</summary>
    private void AddToGroups(int[] groups, double mw, Slice slice, bool duringControl)
    {
        foreach (int group in groups)
        {
            bool hasThisSlice = accounts[group].LastSlice == sliceNumber;
            Add(group, mw, slice, duringControl, energyOnly: hasThisSlice);
        }
    }

    private Loss Add(int place, double mw, Slice slice, bool duringControl, bool energyOnly = false)
    {
        ref Account account = ref accounts[place];
        if (account.LastSlice == 0)
            placesWithLoss.Add(place);

        bool continuesEvent = account.LastSlice == sliceNumber - 1;
        double events = continuesEvent ? 0 : slice.EntryWeight;
        double energyMwh = slice.WeightedHours * mw;
        Loss loss = energyOnly ? new(0, energyMwh, 0) : new(slice.WeightedHours, energyMwh, events);

        account.Loss += loss;
        if (duringControl)
            account.DuringControl += loss;
        account.LastSlice = sliceNumber;
        return loss;
    }
}
