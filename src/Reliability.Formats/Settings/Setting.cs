using System.Globalization;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Settings;

/// <summary>One key of a study file's "settings". The command line makes an option of each, so the two cannot drift apart.</summary>
/// <param name="Key">In camelCase. But for <see cref="OfInput"/>, it names a property of <see cref="StudySettings"/>.</param>
/// <param name="Placeholder">What stands for the value in help.</param>
/// <param name="Help">One sentence.</param>
/// <param name="Apply">Sets the value from its text, or throws a <see cref="FormatException"/> that gives the cause.</param>
internal sealed partial record Setting(
    string Key,
    string Placeholder,
    string Help,
    Func<StudySettings, string, StudySettings> Apply
)
{
    public const string Flag = "true|false";

    /// <summary>Whether the value is a list, with commas between its items. A study file may also give it as an array.</summary>
    public bool IsList { get; private init; }

    public static Setting TypicalOutages { get; } =
        new("typicalOutages", Flag, "Assume typical outage data for whatever has none.", Checked(Truth));

    public static Setting CodePage { get; } =
        new(
            "codePage",
            "NAME",
            "The code page of files that are not Unicode, such as 1251.",
            Checked(TextDecoder.CodePage)
        );

    /// <summary>The settings that say how to read the input. They are spent on the system, so no result holds them.</summary>
    public static IReadOnlyList<Setting> OfInput { get; } = [TypicalOutages, CodePage];

    /// <summary>The settings that change what is shed in a given state of a system.</summary>
    public static IReadOnlyList<Setting> OfSystem { get; } =
    [
        new("network", Choices<NetworkModel>(), "How power gets from units to loads.", (s, text) =>
            s with
            {
                Network = Choice<NetworkModel>(text),
            }
        ),
        new("rating", Choices<BranchRating>(), "Which of each branch's ratings applies.", (s, text) =>
            s with
            {
                Rating = Choice<BranchRating>(text),
            }
        ),
        new("minVoltage", "PU", "For an AC network: the lowest voltage at every bus.", (s, text) =>
            s with
            {
                MinVoltage = Number(text),
            }
        ),
        new("maxVoltage", "PU", "For an AC network: the highest voltage at every bus.", (s, text) =>
            s with
            {
                MaxVoltage = Number(text),
            }
        ),
        new("loadScale", "X", "Multiplies every load.", (s, text) => s with { LoadScale = Number(text) }),
        new("capacityScale", "X", "Multiplies every unit's capacity.", (s, text) =>
            s with
            {
                CapacityScale = Number(text),
            }
        ),
        new("ratingScale", "X", "Multiplies every branch's rating.", (s, text) =>
            s with
            {
                RatingScale = Number(text),
            }
        ),
        new("outageScale", "X", "Multiplies every unit's unavailability.", (s, text) =>
            s with
            {
                OutageScale = Number(text),
            }
        ),
        List("without", "ID", "Equipment to leave out.", (s, list) => s with { Without = list }),
        List("firm", "BUS:MW", "Units to add that never fail.", (s, list) => s with { Firm = list }),
    ];

    /// <summary>The settings of a search of outage states.</summary>
    private static IReadOnlyList<Setting> OfStateSearch { get; } =
    [
        new("stateSearch", Choices<StateSearch>(), "How outage states are chosen for evaluation.", (s, text) =>
            s with
            {
                StateSearch = Choice<StateSearch>(text),
            }
        ),
        new("maxStates", "N", "The most outage states to evaluate.", (s, text) => s with { MaxStates = Count(text) }),
        new("top", "N", "How many critical states each ranking lists.", (s, text) => s with { Top = Count(text) }),
    ];

    /// <summary>The settings that ask for more than the indices.</summary>
    private static IReadOnlyList<Setting> OfAnalyses { get; } =
    [
        new("diagnose", Flag, "Also find the outage sets, binding branches, distributions and well-being.", (s, text) =>
            s with
            {
                Diagnose = Truth(text),
            }
        ),
        new("sensitivities", Flag, "Also find the derivatives of the indices by each component's data.", (s, text) =>
            s with
            {
                Sensitivities = Truth(text),
            }
        ),
        new("valueOfLostLoad", "X", "The cost of each MWh not supplied.", (s, text) =>
            s with
            {
                ValueOfLostLoad = Number(text),
            }
        ),
        new(
            "damageFunction",
            "HOURS:COST,...",
            "The cost of each MW interrupted, by the length of the event.",
            (s, text) => s with { DamageFunction = text }
        ),
        new("loadTiers", "X,X,...", "Shares of every bus's load, from the first to be shed to the last.", (s, text) =>
            s with
            {
                LoadTiers = text,
            }
        ),
        new("crossEntropy", Flag, "Whether state sampling is tilted, as it is by default.", (s, text) =>
            s with
            {
                CrossEntropy = Truth(text),
            }
        ),
        Switch("curtailment", "Also find how much wind is curtailed, and why.", (s, isOn) =>
            s with
            {
                Curtailment = isOn,
            }
        ),
        List(
            "curtailable",
            "ID",
            "The units whose curtailment counts. By default, all that follow a series.",
            (s, list) => s with { Curtailable = list }
        ),
        List("mustRun", "ID", "The units that must together give a least output.", (s, list) =>
            s with
            {
                MustRun = list,
            }
        ),
        new("mustRunMw", "MW", "That least output.", (s, text) => s with { MustRunMw = Number(text) }),
    ];

    public static IReadOnlyList<Setting> All { get; } =
    [
        new("kind", Choices<StudyKind>(), "The question that the study asks.", (s, text) =>
            s with
            {
                Kind = Choice<StudyKind>(text),
            }
        ),
        new("method", Choices<Method>(), "How the indices are estimated.", (s, text) =>
            s with
            {
                Method = Choice<Method>(text),
            }
        ),
        new(
            "cov",
            "X",
            "Stop when the errors of LOLE, EENS and LOLF are under this share of their values.",
            (s, text) => s with { Cov = Number(text) }
        ),
        new("years", "N", "Simulate exactly this many years.", (s, text) => s with { Years = Count(text) }),
        new("maxYears", "N", "Stop after this many years, converged or not.", (s, text) =>
            s with
            {
                MaxYears = Count(text),
            }
        ),
        new("maxTime", "SECONDS", "Give the best estimate within this time. 90s, 5m and 2h also work.", (s, text) =>
            s with
            {
                MaxTime = Seconds(text),
            }
        ),
        new("seed", "N", "The seed of the random streams.", (s, text) => s with { Seed = Whole(text, long.MaxValue) }),
        new("threads", "N", "How many threads to use. It changes no figure.", (s, text) =>
            s with
            {
                Threads = Count(text),
            }
        ),
        new("loadShape", Choices<LoadShape>(), "Whether load follows its series or stays at its peak.", (s, text) =>
            s with
            {
                LoadShape = Choice<LoadShape>(text),
            }
        ),
        new("loadUncertainty", "X", "The standard deviation of the load forecast, as a share of it.", (s, text) =>
            s with
            {
                LoadUncertainty = Number(text),
            }
        ),
        new(
            "stateFilter",
            Flag,
            "Evaluate only the failing states that a search finds, which gives lower bounds.",
            (s, text) => s with { StateFilter = Truth(text) }
        ),
        .. OfStateSearch,
        .. OfSystem,
        List("timeLimited", "BUS:MW:HOURS", "Resources to add that run for so many hours a day.", (s, list) =>
            s with
            {
                TimeLimited = list,
            }
        ),
        Switch("continuous", "Use those resources in one block a day.", (s, isOn) => s with { Continuous = isOn }),
        List("battery", "BUS:MW:HOURS", "Stores to add, which start full and have a round trip of 85 %.", (s, list) =>
            s with
            {
                Battery = list,
            }
        ),
        new("addedMw", "MW", "Replaces the MW of everything that is added.", (s, text) =>
            s with
            {
                AddedMw = Number(text),
            }
        ),
        new("addedHours", "HOURS", "Replaces the hours of everything that is added.", (s, text) =>
            s with
            {
                AddedHours = Number(text),
            }
        ),
        new("measure", Choices<Measure>(), "What to search for.", (s, text) =>
            s with
            {
                Measure = Choice<Measure>(text),
            }
        ),
        List("resources", "ID", "The system's own equipment to value, along with what is added.", (s, list) =>
            s with
            {
                Resources = list,
            }
        ),
        new("metric", Choices<Metric>(), "The index that a search holds.", (s, text) =>
            s with
            {
                Metric = Choice<Metric>(text),
            }
        ),
        new(
            "growth",
            Choices<Growth>(),
            "How a search adds load: the same MW in every hour, or in proportion to the peak.",
            (s, text) => s with { Growth = Choice<Growth>(text) }
        ),
        new(
            "toleranceMw",
            "MW",
            "Stop a search when its 95 % interval reaches no further than this on each side.",
            (s, text) => s with { ToleranceMw = Number(text) }
        ),
        .. OfInput,
        .. OfAnalyses,
        .. OfOperatingRisk(),
    ];

    public static IReadOnlyList<string> Keys { get; } = [.. All.Select(setting => setting.Key)];

    public static Setting Named(string key) => All.Single(setting => setting.Key == key);

    /// <summary>A flag on the command line, and true or false in a study file.</summary>
    private static Setting Switch(string key, string help, Func<StudySettings, bool, StudySettings> apply) =>
        new(key, Flag, help, (settings, text) => apply(settings, Truth(text)));

    /// <summary>An empty list is applied as null, so that it undoes one that it is laid over.</summary>
    private static Setting List(
        string key,
        string item,
        string help,
        Func<StudySettings, string?, StudySettings> apply
    ) =>
        new(key, $"{item},...", help, (settings, text) => apply(settings, text.Length == 0 ? null : text))
        {
            IsList = true,
        };

    private static Func<StudySettings, string, StudySettings> Checked<T>(Func<string, T> parse) =>
        (settings, text) =>
        {
            parse(text);
            return settings;
        };

    private static bool Truth(string text) =>
        bool.TryParse(text, out bool value) ? value : throw new FormatException("expected true or false.");

    private static double Number(string text) =>
        NumberText.Parse(text, '.', out string cause) ?? throw new FormatException(cause);

    private static double Seconds(string text) =>
        text is [.. { Length: > 0 } number, ('s' or 'm' or 'h') and char unit]
            ? Number(number.TrimEnd())
                * unit switch
                {
                    's' => 1,
                    'm' => 60,
                    _ => 3600,
                }
            : Number(text);

    private static int Count(string text) => (int)Whole(text, int.MaxValue);

    // A decimal holds every long exactly, and reads 1e6 too. 1.000 is refused, since it may mean a thousand.
    private static long Whole(string text, long most) =>
        !decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
        || value.Scale > 2
        || !decimal.IsInteger(value)
            ? throw new FormatException($"{Spelling.Quote(text)} is not a whole number.")
        : Math.Abs(value) <= most ? (long)value
        : throw new FormatException($"{text} is too large: the most allowed is {most}.");

    private static string[] Names<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(EnumNames.Of)];

    private static string Choices<T>()
        where T : struct, Enum => string.Join('|', Names<T>());

    private static T Choice<T>(string text)
        where T : struct, Enum
    {
        string[] names = Names<T>();
        int at = Array.FindIndex(names, name => name.Equals(text, StringComparison.OrdinalIgnoreCase));
        return at >= 0
            ? Enum.GetValues<T>()[at]
            : throw new FormatException($"{Spelling.Quote(text)} is unknown. {Spelling.Suggest(text, names)}");
    }
}
