using System.Globalization;

namespace Reliability.Benchmarks.Support;

/// <summary>
/// The speed baselines, in C++: a cached, warm-started GLPK simulator, and one of zones and stores by augmenting paths.
/// They need g++ and GLPK's headers.
/// </summary>
internal static class Baseline
{
    private static readonly Lazy<string> Program = new(() => Compile("reference_mcs", "-lglpk"));
    private static readonly Lazy<string> ZonalProgram = new(() => Compile("reference_zonal", "-std=c++17"));

    public static double Seconds(string system, StudySettings settings, int years) =>
        Bench
            .Execute(
                Program.Value,
                Bench.CaseFolder(system),
                years,
                1,
                settings.LoadScale,
                settings.CapacityScale,
                settings.RatingScale
            )
            .Seconds;

    /// <summary>It prints each index as "LOLE 0.1 +- 0.01", and then its speed as "127 years/s".</summary>
    public static PlainRun Zonal(string folder, int years)
    {
        string[] words = Bench.Execute(ZonalProgram.Value, folder, years, 1).Output.Split();
        return new(NumberBeside("years/s;", -1), [IndexNamed("LOLE"), IndexNamed("EENS"), IndexNamed("LOLF")]);

        Estimate IndexNamed(string name) => new(NumberBeside(name, 1), NumberBeside(name, 3));

        double NumberBeside(string word, int offset) =>
            double.Parse(words[Array.IndexOf(words, word) + offset], CultureInfo.InvariantCulture);
    }

    private static string Compile(string name, string option)
    {
        string program = Path.Combine(AppContext.BaseDirectory, name);
        Bench.Execute("g++", "-O2", "-o", program, Path.Combine(Bench.Data, "baseline", $"{name}.cpp"), option);
        return program;
    }
}
