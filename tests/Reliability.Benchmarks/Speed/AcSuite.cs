using System.Diagnostics;
using Reliability.Benchmarks.Support;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Work;
using Reliability.Reports.PlainText;
using Reliability.Studies.Execution;
using Reliability.Studies.Running;

namespace Reliability.Benchmarks.Speed;

/// <summary>
/// What an AC state costs beside a DC one, how the solver fares on public cases, and what whole studies of RTS-79 take.
/// All on one thread.
/// </summary>
internal static class AcSuite
{
    private static readonly StudySettings Full = new() { Network = NetworkModel.Ac, Threads = 1 };
    private static readonly StudySettings Peak = Full with { LoadShape = LoadShape.ConstantPeak, Cov = 0.01 };
    private static readonly StudySettings Fukutome = Peak with
    {
        Rating = BranchRating.LongTerm,
        MinVoltage = 0.9,
        MaxVoltage = 1.1,
    };

    private static readonly (string File, int States)[] Cases =
    [
        ("case24_ieee_rts.m", 1000),
        ("case30.m", 1000),
        ("pglib/pglib_opf_case73_ieee_rts.m", 300),
        ("case_RTS_GMLC.m", 300),
        ("pglib/pglib_opf_case118_ieee.m", 200),
        ("case_ACTIVSg200.m", 100),
        ("pglib/pglib_opf_case300_ieee.m", 50),
        ("case_ACTIVSg500.m", 50),
        ("case1354pegase.m", 10),
        ("case_ACTIVSg2000.m", 5),
    ];

    public static async Task RunAsync(Bench bench)
    {
        if (bench.Wants("solve"))
            TimeSolves();
        if (bench.Wants("peak"))
        {
            const string Title = "RTS-79 at constant peak, to 1 %, as Fukutome has it";
            await RunStudiesAsync(Title, Fukutome, Method.Auto, Method.CrossEntropy);
        }
        if (bench.Wants("fukutome"))
        {
            const string Title = "The same by his own method: 2,000 draws of the units, untilted";
            await RunStudiesAsync(Title, Fukutome with { CrossEntropy = false, Years = 20 }, Method.StateSampling);
        }
        if (bench.Wants("annual"))
        {
            const string Title = "RTS-79 over its year, to 5 %";
            await RunStudiesAsync(Title, Full with { Cov = 0.05 }, Method.Auto, Method.CrossEntropy);
        }
        if (bench.Wants("cases"))
            SolveCases();
    }

    private static Study Rts79(StudySettings settings) => StudyFile.Load("samples/rts79") with { Settings = settings };

    private static void TimeSolves()
    {
        Grid grid = new(Rts79(Peak).Scaled());
        List<int>[] states = Draw(grid, 1000, component => component.IsGeneration ? 3 * component.Unavailability : 0);
        using WarmGlop glop = new(grid);
        (string Name, Func<Func<List<int>, double>> Start)[] solvers =
        [
            ("DC by warm GLOP", () => glop.ShedMw),
            ("full AC, always by the interior point method", () => Solver(AcModel.Full, triesProofs: false)),
            ("full AC, by a power flow where that proves it", () => Solver(AcModel.Full, triesProofs: true)),
            ("linearised AC, always by GLOP", () => Solver(AcModel.Linearised, triesProofs: false)),
        ];

        Bench.Table(
            $"{states.Length} different states of RTS-79 at its peak, the best of three passes",
            "solver",
            "mean shed (MW)",
            "µs a state",
            "over warm GLOP"
        );
        double? glopSeconds = null;
        foreach ((string name, Func<Func<List<int>, double>> start) in solvers)
        {
            (double[] shedMw, double seconds) = Enumerable
                .Range(0, 3)
                .Select(_ => Time(start(), states))
                .MinBy(pass => pass.Seconds);
            glopSeconds ??= seconds;
            Bench.Row(name, $"{shedMw.Average():F1}", $"{1e6 * seconds:N0}", $"{seconds / glopSeconds:F1}");
        }

        Func<List<int>, double> Solver(AcModel model, bool triesProofs) =>
            Solve(new(new(grid, model), triesProofs), solution => solution.ShedMw);
    }

    private static async Task RunStudiesAsync(string title, StudySettings settings, params Method[] methods)
    {
        Bench.Table(
            title,
            "method",
            "years",
            "LOLP",
            "EPNS (MW)",
            "LOLF (/yr)",
            "AC solves",
            "proved by a power flow",
            "seconds"
        );
        foreach (Method method in methods)
        {
            NetworkWatch executor = new();
            long start = Stopwatch.GetTimestamp();
            var result = (StudyResult)
                await StudyWorkflow.RunAsync(Rts79(settings with { Method = method }), executor, null);
            Bench.Row(
                Bench.Name(method) + (method == Method.Auto ? $" ({Bench.Name(result.Method)})" : ""),
                $"{result.Years:N0}",
                Figures.Format(result.Indices.Lolp),
                Figures.Format(result.Indices.EpnsMw),
                Figures.Format(result.Indices.LolfPerYear),
                $"{executor.Network!.Solves:N0}",
                $"{executor.Network.Proofs:N0}",
                $"{Stopwatch.GetElapsedTime(start).TotalSeconds:F1}"
            );
        }
    }

    private static void SolveCases()
    {
        Bench.Table(
            "States of public cases at their own load, with 15 % of the units and two branches out on average",
            "case",
            "states",
            "shed load",
            "no solution",
            "not converged",
            "ms a state",
            "linearised: ms a state",
            "mean error (MW)",
            "of a mean shed of"
        );
        foreach ((string file, int count) in Cases)
            SolveCase(file, count);
    }

    private static void SolveCase(string file, int count)
    {
        string path = Path.Combine(Bench.Data, "formats/matpower", file);
        Study study = StudyFile.Read(path, [], needsOutages: false).Study with { Settings = Full };
        Grid grid = new(study.Scaled());
        List<int>[] states = Draw(grid, count, component => component.IsGeneration ? 0.15 : 2.0 / grid.Lines.Length);
        AcEvaluator evaluator = new(new(grid, AcModel.Full), triesProofs: false);
        (AcSolution[] full, double seconds) = Time(Solve(evaluator, solution => solution), states);
        string[] linear = grid.Buses.Length <= 300 ? LinearisedCells(grid, states, full) : ["", "", ""];
        Bench.Row([
            Path.GetFileNameWithoutExtension(file),
            $"{count}",
            $"{full.Count(solution => solution.ShedMw > 0)}",
            $"{full.Count(solution => solution.DisconnectedBuses.Length > 0)}",
            $"{full.Count(solution => solution.SolverFailed)}",
            $"{1e3 * seconds:N1}",
            .. linear,
        ]);
    }

    private static string[] LinearisedCells(Grid grid, List<int>[] states, AcSolution[] full)
    {
        AcEvaluator evaluator = new(new(grid, AcModel.Linearised), triesProofs: false);
        (double[] shedMw, double seconds) = Time(Solve(evaluator, solution => solution.ShedMw), states);
        (double Full, double Linear)[] losses =
        [
            .. full.Select(solution => solution.ShedMw).Zip(shedMw).Where(pair => pair != (0, 0)).DefaultIfEmpty(),
        ];
        return
        [
            $"{1e3 * seconds:N1}",
            $"{losses.Average(loss => Math.Abs(loss.Linear - loss.Full)):F1}",
            $"{losses.Average(loss => loss.Full):F1}",
        ];
    }

    /// <summary>No two are the same case, so that none is reused.</summary>
    private static List<int>[] Draw(Grid grid, int count, Func<Component, double> chance)
    {
        RandomStream random = new(1);
        double[] chances = [.. grid.Components.Select(chance)];
        return
        [
            .. Enumerable
                .Range(0, int.MaxValue)
                .Select(_ => Next())
                .DistinctBy(down => string.Join(' ', down.Select(c => $"{grid.Likeness(c)}").Order()))
                .Take(count),
        ];

        List<int> Next()
        {
            List<int> down = [];
            StateDraw.Fill(down, grid, chances, 0, ref random);
            return down;
        }
    }

    private static Func<List<int>, T> Solve<T>(AcEvaluator evaluator, Func<AcSolution, T> read) =>
        down =>
        {
            evaluator.Start(evaluator.State.Grid.YearKinds[0], down);
            evaluator.Shed(0);
            return read(evaluator.Solution);
        };

    private static (T[] Results, double Seconds) Time<T>(Func<List<int>, T> solve, List<int>[] states)
    {
        long start = Stopwatch.GetTimestamp();
        return ([.. states.Select(solve)], Stopwatch.GetElapsedTime(start).TotalSeconds / states.Length);
    }

    /// <summary>
    /// One thread, which notes the network that its years run on. Training shares that, so its solves count too.
    /// </summary>
    private sealed class NetworkWatch : IExecutor
    {
        private readonly ThreadExecutor thread = new(1, CancellationToken.None);

        public AcNetwork? Network { get; private set; }

        public StopCause? Stop => null;

        public Task<T> RunAsync<T>(Batch<T> batch, Action<T>? watch = null)
            where T : ITally<T>
        {
            Network = (batch.Job as YearsJob)?.System.Network as AcNetwork ?? Network;
            return thread.RunAsync(batch, watch);
        }
    }
}
