using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>Draws one state of the components, with no history.</summary>
internal static class StateDraw
{
    /// <summary>Lists what is down in an hour: as planned, and at random with the given unavailabilities.</summary>
    public static void Fill(List<int> down, Grid grid, double[] unavailabilities, int hour, ref RandomStream random)
    {
        down.Clear();
        PlannedOutages.AddDown(down, grid, hour);
        for (int component = 0; component < unavailabilities.Length; component++)
        {
            if (random.Next() < unavailabilities[component])
                down.Add(component);
        }
    }
}
