using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Studies.Definition;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.SystemTables;

public sealed class EmissionTableTests : IDisposable
{
    private const string Units =
        "id,bus,capacity_mw,count,FOR,mttr_h\nG1,A,100,1,0.1,9\nG2,A,80,1,0.1,9\nG3,B,5,13,0.1,9\n";
    private const string Curves =
        "id,plant,pollutant,output_mw,per_hour\nG1,P,CO2,100,180\nG1,,CO2,60,60\nG2,P,CO2,80,160\nG3,,CO2,5,4\n";
    private const string Caps = "plant,pollutant,per_hour\nP,CO2,250\n";

    private readonly StudyFolder folder = new StudyFolder()
        .With("generators.csv", Units)
        .With("emissions.csv", Curves)
        .With("emission_caps.csv", Caps);

    public void Dispose() => folder.Dispose();

    // 60 MW at 1 a MWh, 80 MW at 2, and the last 30 buy 10 MW at 3.
    [Fact]
    public void The_tables_limit_a_plant_as_worked_by_hand() =>
        Assert.Equal(150, new SystemState(new Grid(folder.Read().System)).PlantOutputs.Single().Mw, 1e-9);

    [Fact]
    public void The_plant_of_a_unit_is_part_of_the_input_hash() =>
        Assert.NotEqual(
            InputHash.Of(folder.Read().System),
            InputHash.Of(folder.With("emissions.csv", Curves.Replace("G2,P", "G2,Q")).Read().System)
        );

    [Fact]
    public void A_unit_with_no_curve_for_a_capped_pollutant_is_named() =>
        Assert.Contains(
            "emission_caps.csv, line 3, column pollutant: "
                + "these units have no curve for SO2, and are taken to emit none: G1.",
            folder
                .With("emissions.csv", Curves + "G2,,SO2,80,1\n")
                .With("emission_caps.csv", Caps + "P,SO2,1\n")
                .Read()
                .Warnings
        );

    [Theory]
    [InlineData(
        "60,60",
        "60,150",
        "emissions.csv, line 2, column per_hour: the CO2 curve of unit G1 gets less steep here: "
            + "0.75 for each MW, after 2.5."
    )]
    [InlineData("60,60", "60,190", "emissions.csv, line 2, column per_hour: the CO2 curve of unit G1 falls here.")]
    [InlineData(
        "60,60",
        "100,60",
        "emissions.csv, line 3, column output_mw: the CO2 curve of unit G1 already has a point at 100 MW."
    )]
    [InlineData(
        "80,160",
        "0,160",
        "emissions.csv, line 4, column output_mw: the CO2 curve of unit G2 needs a point above 0 MW."
    )]
    [InlineData("G1,,", "G1,Q,", "emissions.csv, line 3, column plant: unit G1 is already in the plant \"P\".")]
    [InlineData("G3,,", "G4,,", "emissions.csv, line 5, column id: the study has no generator \"G4\".")]
    [InlineData(
        "G3,,",
        "G3,P,",
        "emission_caps.csv, line 2, column plant: "
            + "a capped plant stands at one bus, but unit G1 is at A and unit G3 at B."
    )]
    [InlineData("P,CO2,250", "Q,CO2,250", "emission_caps.csv, line 2, column plant: no unit has the id \"Q\"")]
    [InlineData(
        "P,CO2,250",
        "G1,CO2,250",
        "emission_caps.csv, line 2, column plant: unit G1 is in the plant \"P\", so cap that."
    )]
    [InlineData(
        "P,CO2,250",
        "G3,CO2,250",
        "emission_caps.csv, line 2, column plant: the plant \"G3\" has more than the limit of 12 units"
    )]
    [InlineData(
        "P,CO2,250",
        "P,co2,250",
        "emission_caps.csv, line 2, column pollutant: no unit of the plant \"P\" has a curve for \"co2\"."
    )]
    [InlineData(
        "P,CO2,250",
        "P,CO2,250\nP,CO2,9",
        "emission_caps.csv, line 3, column pollutant: the plant \"P\" already has a cap on \"CO2\"."
    )]
    public void A_fault_is_named_with_its_place(string part, string replacement, string problem)
    {
        folder.With("emissions.csv", Curves.Replace(part, replacement));
        folder.With("emission_caps.csv", Caps.Replace(part, replacement));

        Assert.StartsWith(problem, Assert.Single(folder.Problems()));
    }
}
