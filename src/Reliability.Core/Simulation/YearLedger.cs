using Reliability.Core.Dispatch;
using Reliability.Core.Model;

namespace Reliability.Core.Simulation;

/// <summary>Adds up one year's losses at each place, slice by slice, and notices where events begin.</summary>
internal sealed class YearLedger(Grid grid)
{
    // Smaller differences between the network's shed and the control's are rounding.
    private const double NoiseMw = 1e-5;

    private readonly Account[] accounts = new Account[grid.Places + 2];
    private readonly int[][]? groupsOfBus = grid.Groups.Length == 0 ? null : GroupsOfBuses(grid);
    private readonly List<int> touched = [];
    private long sliceNumber = 1;
    private double incrementMwh;

    private struct Account
    {
        public Loss Loss,
            DuringControl;
        public long LastSlice;
    }

    /// <summary>The system's loss so far this year.</summary>
    public Loss SystemLoss => accounts[System].Loss;

    /// <summary>Whether the last slice shed load.</summary>
    public bool IsInLoss => accounts[System].LastSlice == sliceNumber;

    private int System => accounts.Length - 2;

    private int Control => accounts.Length - 1;

    /// <summary>Time passes with all load served.</summary>
    public void RecordAdequate() => sliceNumber++;

    /// <summary>Time passes with all load served, although the control sheds some.</summary>
    public void RecordControlAlone(Slice slice, double controlShedMw)
    {
        sliceNumber++;
        incrementMwh += Add(Control, controlShedMw, slice, duringControl: true).EnergyMwh;
    }

    /// <summary>Returns what the slice adds to the system's loss.</summary>
    public Loss RecordLoss(Slice slice, double shedMw, ReadOnlySpan<BusShed> split, double controlShedMw)
    {
        sliceNumber++;
        bool duringControl = controlShedMw > StateEvaluator.LossThresholdMw;
        if (duringControl)
            Add(Control, controlShedMw, slice, duringControl);
        Loss added = Add(System, shedMw, slice, duringControl);
        foreach ((int bus, double mw) in split)
        {
            Add(bus, mw, slice, duringControl);

            // A group's time and events count once, however many of its buses shed.
            foreach (int group in groupsOfBus?[bus] ?? [])
                Add(group, mw, slice, duringControl, accounts[group].LastSlice == sliceNumber);
        }

        double incrementMw = duringControl ? Math.Abs(shedMw - controlShedMw) : shedMw;
        incrementMwh += incrementMw > NoiseMw ? incrementMw * slice.WeightedHours : 0;
        return added;
    }

    /// <summary>Moves the year into the tally, and starts the next one empty.</summary>
    public void CloseYear(YearsTally tally, int tilt, double meanWeight, YearCounts counts)
    {
        Loss control = accounts[Control].Loss;
        tally.YearsByTilt[tilt]++;
        tally.Counts += counts with
        {
            Loss = Evidence.OfYear(accounts[System].Loss.EnergyMwh),
            Increment = Evidence.OfYear(incrementMwh),
        };
        tally.ByYear?.Add(new(tilt, accounts[System].Loss - control));
        Span<LossSums> sums = tally.Sums(tilt);
        sums[tally.Weights] += LossSums.OfYear(new(meanWeight, 0, 0), default, default);
        foreach (int place in touched)
        {
            sums[place] += LossSums.OfYear(accounts[place].Loss, accounts[place].DuringControl, control);
            accounts[place] = default;
        }
        touched.Clear();
        incrementMwh = 0;
    }

    /// <summary>Each bus's groups, as places.</summary>
    private static int[][] GroupsOfBuses(Grid grid)
    {
        ILookup<int, int> places = grid
            .Groups.SelectMany((group, i) => group.Buses.Select(bus => (bus, i)))
            .ToLookup(pair => pair.bus, pair => grid.Buses.Length + pair.i);
        return [.. grid.Buses.Select((_, bus) => places[bus].ToArray())];
    }

    private Loss Add(int place, double mw, Slice slice, bool duringControl, bool energyOnly = false)
    {
        ref Account account = ref accounts[place];
        if (account.LastSlice == 0)
            touched.Add(place);
        Loss loss = energyOnly
            ? new(0, slice.WeightedHours * mw, 0)
            : new(
                slice.WeightedHours,
                slice.WeightedHours * mw,
                account.LastSlice == sliceNumber - 1 ? 0 : slice.EntryWeight
            );
        account.Loss += loss;
        if (duringControl)
            account.DuringControl += loss;
        account.LastSlice = sliceNumber;
        return loss;
    }
}
