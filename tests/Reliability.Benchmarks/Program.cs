using Reliability.Benchmarks.Methods;
using Reliability.Benchmarks.Speed;
using Reliability.Benchmarks.Support;
using Reliability.Benchmarks.Validation;

OrderedDictionary<string, Func<Bench, Task>> suites = new()
{
    ["speed"] = SpeedSuite.RunAsync,
    ["process"] = ProcessSuite.RunAsync,
    ["modern"] = ModernSuite.RunAsync,
    ["methods"] = MethodSuite.RunAsync,
    ["scale"] = ScaleSuite.RunAsync,
    ["kernels"] = Kernels.RunAsync,
    ["pipeline"] = PipelineSuite.RunAsync,
    ["capacity"] = CapacitySuite.RunAsync,
    ["states"] = StateSearchSuite.RunAsync,
    ["validation"] = ValidationSuite.RunAsync,
    ["ac"] = AcSuite.RunAsync,
    ["thesis"] = ThesisSuite.RunAsync,
    ["calibration"] = CalibrationSuite.RunAsync,
    ["faults"] = FaultSuite.RunAsync,
    ["hidden"] = HiddenRiskSuite.RunAsync,
    ["elcc"] = ElccSuite.RunAsync,
    ["ac-coverage"] = AcCoverageSuite.RunAsync,
};

if (args.Length > 0 && !suites.ContainsKey(args[0]))
{
    Console.Error.WriteLine(
        $"Usage: [{string.Join('|', suites.Keys)}] [CASE...]. With no arguments, every suite runs on every case."
    );
    return 2;
}
try
{
    foreach (string suite in args.Length > 0 ? args[..1] : [.. suites.Keys])
        await suites[suite](new([.. args.Skip(1)]));
}
catch (UsageException mistake)
{
    Console.Error.WriteLine(mistake.Message);
    return 2;
}
return Environment.ExitCode;
