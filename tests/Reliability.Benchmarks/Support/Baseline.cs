namespace Reliability.Benchmarks.Support;

/// <summary>
/// The speed baseline: a cached, warm-started GLPK simulator in C++. It needs g++ and GLPK's headers.
/// </summary>
internal static class Baseline
{
    private static readonly Lazy<string> Program = new(() =>
    {
        string program = Path.Combine(AppContext.BaseDirectory, "reference_mcs");
        Bench.Execute("g++", "-O2", "-o", program, Path.Combine(Bench.Data, "baseline", "reference_mcs.cpp"), "-lglpk");
        return program;
    });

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
}
