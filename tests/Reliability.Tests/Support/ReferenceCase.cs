namespace Reliability.Tests.Support;

/// <summary>
/// Annual indices from programs that share no code with this one: convolution for a copper plate, and for a DC network
/// that value plus the increment that a GLPK-based simulator sampled.
/// </summary>
internal sealed record ReferenceCase(
    string Name,
    string System,
    StudySettings Settings,
    Estimate Lole,
    Estimate Eens,
    Estimate Lolf
)
{
    private static readonly StudySettings Copper = new() { Network = NetworkModel.CopperPlate };

    public static IReadOnlyList<ReferenceCase> All { get; } =
    [
        new("rts79-copper", "rts79", Copper, new(9.394175, 0), new(1176.298, 0), new(2.019675, 0)),
        new(
            "rts79-1710-copper",
            "rts79",
            new() { Network = NetworkModel.CopperPlate, LoadScale = 0.6 },
            new(5.531836e-05, 0),
            new(0.002918493, 0),
            new(1.983914e-05, 0)
        ),
        new("rbts-copper", "rbts", Copper, new(1.09156, 0), new(9.861351, 0), new(0.2282067, 0)),
        new("rts96-copper", "rts96", Copper, new(0.1389139, 0), new(24.26026, 0), new(0.05296198, 0)),
        new("rts79", "rts79", new(), new(10.513, 0.0066), new(1300.5, 0.78), new(2.1948, 0.0021)),
        new(
            "rts79-3150",
            "rts79",
            new() { LoadScale = 1.105263157895 },
            new(55.444, 0.019),
            new(8292.1, 2.5),
            new(10.599, 0.0066)
        ),
        new(
            "rts79-2550",
            "rts79",
            new() { LoadScale = 0.894736842105 },
            new(1.3377, 0.0042),
            new(137.38, 0.47),
            new(0.30686, 0.0013)
        ),
        new(
            "rts79-for125",
            "rts79",
            new() { OutageScale = 1.25 },
            new(20.277, 0.019),
            new(2710.3, 2.5),
            new(4.0986, 0.0062)
        ),
        new("rts79-for2", "rts79", new() { OutageScale = 2 }, new(84.228, 0.049), new(13618, 8.2), new(15.707, 0.017)),
        new(
            "rts79-ratings80",
            "rts79",
            new() { RatingScale = 0.8 },
            new(12.877, 0.029),
            new(1626.8, 4.5),
            new(2.6725, 0.0067)
        ),
        new(
            "rts79-1710",
            "rts79",
            new() { LoadScale = 0.6 },
            new(0.011722, 0.00047),
            new(0.56708, 0.024),
            new(0.0018394, 5.1e-05)
        ),
        new(
            "mrts-x2",
            "rts79",
            new() { LoadScale = 2, CapacityScale = 2 },
            new(42.985, 0.16),
            new(6075.1, 25),
            new(8.9808, 0.027)
        ),
        new(
            "mrts-x1.8",
            "rts79",
            new() { LoadScale = 1.8, CapacityScale = 2 },
            new(8.5681, 0.07),
            new(808.54, 8.3),
            new(1.6711, 0.01)
        ),
        new("rbts", "rbts", new(), new(11.075, 0.032), new(132.51, 0.39), new(1.2341, 0.0022)),
    ];

    /// <summary>
    /// The methods that can reach an answer. Years at the true rates would need millions to see a rare loss often
    /// enough.
    /// </summary>
    public IEnumerable<Method> SuitableMethods => Enum.GetValues<Method>().Where(IsSuitable);

    public static ReferenceCase Named(string name) => All.Single(row => row.Name == name);

    /// <summary>
    /// By how many combined standard errors a result's LOLE, EENS and LOLF differ from these, which have about seven
    /// digits.
    /// </summary>
    public double[] Deviations(AdequacyIndices found) =>
        [
            Deviation(found.LoleHoursPerYear, Lole),
            Deviation(found.EensMwhPerYear, Eens),
            Deviation(found.LolfPerYear, Lolf),
        ];

    private static double Deviation(Estimate found, Estimate reference)
    {
        double combinedError = double.Hypot(found.StandardError, reference.StandardError) + 1.5e-7 * reference.Value;
        return (found.Value - reference.Value) / combinedError;
    }

    private bool IsSuitable(Method method) =>
        method switch
        {
            Method.Exact => Settings.Network == NetworkModel.CopperPlate,
            Method.Plain => Lolf.Value > 0.01,
            Method.ControlVariate => Lolf.Value > 0.01 || Settings.Network == NetworkModel.CopperPlate,
            _ => true,
        };
}
