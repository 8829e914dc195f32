using Google.OrTools.LinearSolver;
using Reliability;

string studyPath = args[0];
string resultFolder = args[1];

StudyResult loaded = await StudyRunner.RunAsync(StudyFile.Load(studyPath));
ResultFiles.Write(loaded, resultFolder);
Console.WriteLine($"{loaded.Name}: LOLE {loaded.Indices.LoleHoursPerYear.Value:F2} hours a year");

// The one unit is out for a tenth of the year's 8,760 hours.
StudyBuilder builder = new("One unit") { Settings = new() { Network = NetworkModel.CopperPlate } };
builder.AddBus("A", peakLoadMw: 50);
builder.AddGenerator("G1", "A", capacityMw: 100).WithForcedOutageRate(0.1, mttrHours: 20);
builder.AddLoad("load_pu", Enumerable.Repeat(1.0, 8760));
StudyResult built = await StudyRunner.RunAsync(builder.Build());
double loleHours = built.Indices.LoleHoursPerYear.Value;
Console.WriteLine($"{built.Name}: LOLE {loleHours:F2} hours a year");

// A small study may never need a linear program, so OR-Tools' native library is loaded on purpose.
using Solver solver = Solver.CreateSolver("GLOP");
Console.WriteLine(solver.SolverVersion());

return Math.Abs(loleHours / 876 - 1) < 0.1 ? 0 : 1;
