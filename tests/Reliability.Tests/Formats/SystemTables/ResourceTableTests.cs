using Reliability.Core.Model;
using Reliability.Tests.Formats.Tables;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.SystemTables;

public sealed class ResourceTableTests : IDisposable
{
    private const string Storage =
        "id,bus,discharge_mw,charge_mw,energy_mwh,efficiency,initial_charge,FOR,mttr_h\n"
        + "S1,B,20,10,80,0.81,0.25,0.2,10\n"
        + "S2,A,5,,15,,,0,0\n";
    private const string Limited =
        "id,bus,capacity_mw,hours_per_day,continuous,calls_per_day,calls_per_year,failures_per_year,repair_h\n"
        + "DR,B,12,2.5,Yes,1,30,4,6\n"
        + "T,A,7,24,,,,0,0\n";

    // Out a fifth of the time, 10 hours at a go, is 40 hours in service. Four failures in 8760 hours is one in 2190.
    private static readonly Store[] Stores =
    [
        new("S1", "B", 20, 10, 80)
        {
            Efficiency = 0.81,
            InitialCharge = 0.25,
            Outage = new(40, 10),
        },
        new("S2", "A", 5, 5, 15),
    ];
    private static readonly TimeLimited[] Resources =
    [
        new("DR", "B", 12, 2.5)
        {
            IsContinuous = true,
            CallsPerDay = 1,
            CallsPerYear = 30,
            Outage = new(2190, 6),
        },
        new("T", "A", 7, 24),
    ];

    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_field_is_read_from_csv() =>
        AssertHasBoth(folder.With("storage.csv", Storage).With("time_limited.csv", Limited).Read());

    [Fact]
    public void Every_field_is_read_from_a_workbook()
    {
        Xlsx book = new(("Storage", Storage), ("Time limited", Limited.Replace("Yes", " t='b'><v>1</v>")));
        folder.With("book.xlsx", book.ToBytes());
        folder.With(
            "study.json",
            """{"formatVersion": 1, "tables": {"storage": "book.xlsx", "time_limited": "book.xlsx"}}"""
        );

        AssertHasBoth(folder.Read());
    }

    [Fact]
    public void Every_field_is_read_from_the_study_file_and_the_outage_table()
    {
        const string Study = """
            {"formatVersion": 1, "tables": {
              "storage": [
                {"id": "S1", "bus": "B", "discharge_mw": 20, "charge_mw": 10, "energy_mwh": 80,
                 "efficiency": 0.81, "initial_charge": 0.25},
                {"id": "S2", "bus": "A", "discharge_mw": 5, "energy_mwh": 15, "mttf_h": 0, "mttr_h": 0}],
              "time_limited": [
                {"id": "DR", "bus": "B", "capacity_mw": 12, "hours_per_day": 2.5, "continuous": true,
                 "calls_per_day": 1, "calls_per_year": 30},
                {"id": "T", "bus": "A", "capacity_mw": 7, "hours_per_day": 24, "continuous": false,
                 "mttf_h": 0, "mttr_h": 0}],
              "outages": [
                {"id": "S1", "mttf_h": 40, "mttr_h": 10},
                {"id": "DR", "kind": "time-limited resource", "mttf_h": 2190, "mttr_h": 6}]}}
            """;

        AssertHasBoth(folder.With("study.json", Study).Read());
    }

    [Fact]
    public void One_with_no_outage_data_never_fails_and_the_study_says_so()
    {
        Study study = folder.With("storage.csv", "id,bus,discharge_mw,energy_mwh\nS,B,1,2").Read();

        Assert.Equal(new("S", "B", 1, 1, 2), Assert.Single(study.System.Stores));
        Assert.Contains("With no outage data, these are assumed never to fail: store S.", study.Warnings);
    }

    [Theory]
    [InlineData(
        "0.81",
        "81",
        "storage.csv, line 2, column efficiency: 81 is more than 1. A share of 85 % is written 0.85."
    )]
    [InlineData("0.81", "0", "storage.csv, line 2, column efficiency: 0 is too small: the least allowed is 0.01.")]
    [InlineData("0.25", "20", "storage.csv, line 2, column initial_charge: 20 is more than 1.")]
    [InlineData("S2,A", "S1,A", "storage.csv, line 3, column id: \"S1\" is already on line 2.")]
    [InlineData("S2,A", "S2,C", "storage.csv, line 3, column bus: store S2 is at")]
    [InlineData(",15,", ",,", "storage.csv, line 3, column energy_mwh: a value is needed.")]
    [InlineData(
        "7,24",
        "7,25",
        "time_limited.csv, line 3, column hours_per_day: 25 is too large: the most allowed is 24."
    )]
    [InlineData("Yes", "maybe", "time_limited.csv, line 2, column continuous: \"maybe\" is not true or false")]
    [InlineData(",30,", ",1.5,", "time_limited.csv, line 2, column calls_per_year: 1.5 is not a whole number.")]
    public void A_fault_is_named_with_its_place(string part, string replacement, string problem)
    {
        folder.With("storage.csv", Storage.Replace(part, replacement));
        folder.With("time_limited.csv", Limited.Replace(part, replacement));

        Assert.StartsWith(problem, Assert.Single(folder.Problems()));
    }

    private static void AssertHasBoth(Study study)
    {
        Assert.Equal(Stores, study.System.Stores);
        Assert.Equal(Resources, study.System.TimeLimited);
        Assert.DoesNotContain(study.Warnings, warning =>
            warning.Contains("outage", StringComparison.Ordinal)
            || warning.Contains("not read", StringComparison.Ordinal)
        );
    }
}
