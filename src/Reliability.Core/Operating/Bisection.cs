namespace Reliability.Core.Operating;

/// <summary>Finds where a test begins to pass, given that it never fails again further on.</summary>
internal static class Bisection
{
    private const int Halvings = 100;

    /// <summary>
    /// Narrows a range in which the test turns, until its ends differ only by rounding. The two ends that are given are
    /// not tested.
    /// </summary>
    public static (double Fails, double Passes) Narrow(double fails, double passes, Func<double, bool> test)
    {
        for (int step = 0; step < Halvings; step++)
        {
            double middle = (fails + passes) / 2;
            if (test(middle))
                passes = middle;
            else
                fails = middle;
        }
        return (fails, passes);
    }

    /// <summary>
    /// The least number of a range that passes, or null if none does. It looks near the start first, where tests cost
    /// least.
    /// </summary>
    public static int? First(int least, int most, Func<int, bool> test)
    {
        int fails = least - 1;
        int passes = most + 1;
        int reach = 1;
        while (passes - fails > 1)
        {
            int tried = fails + Math.Clamp(reach, 1, (passes - fails) / 2);
            if (test(tried))
                passes = tried;
            else
                fails = tried;
            reach = Math.Min(2 * reach, most);
        }
        return passes > most ? null : passes;
    }
}
