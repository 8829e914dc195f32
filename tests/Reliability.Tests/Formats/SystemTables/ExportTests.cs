using System.Globalization;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.SystemTables;

/// <summary>Series in the shapes that operators and other programs export. All their values are made up.</summary>
public sealed class ExportTests : IDisposable
{
    private readonly StudyFolder folder = new StudyFolder().With(
        "buses.csv",
        "bus,peak_load_mw,area\nA,20,COAST\nB,80,NCENT"
    );

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(
        """
            "Time (CET/CEST)","Day-ahead Total Load Forecast [MW] - BZN|XX","Actual Total Load [MW] - BZN|XX"
            "26.03.2023 01:00 - 26.03.2023 02:00","N/A","50"
            "26.03.2023 02:00 - 26.03.2023 03:00","",""
            "26.03.2023 03:00 - 26.03.2023 04:00","1","100"
            "26.03.2023 04:00 - 26.03.2023 05:00","1","75"
            """
    )]
    [InlineData(
        """
            "MTU (CET/CEST)","Area","Actual Total Load (MW)","Day-ahead Total Load Forecast (MW)"
            "01/10/2023 01:00:00 - 01/10/2023 02:00:00 (CEST)","BZN|XX","50.00","1"
            "01/10/2023 02:00:00 (CEST) - 01/10/2023 03:00:00","BZN|XX","100.00","1"
            "01/10/2023 03:00:00 - 01/10/2023 04:00:00","BZN|XX","75.00","1"
            """
    )]
    [InlineData(
        """
            datetime_beginning_utc,datetime_beginning_ept,nerc_region,mkt_region,zone,load_area,mw,is_verified
            11/5/2023 5:00:00 AM,11/5/2023 1:00:00 AM,RFC,WEST,AP,AP,50,True
            11/5/2023 6:00:00 AM,11/5/2023 1:00:00 AM,RFC,WEST,AP,AP,100,True
            11/5/2023 7:00:00 AM,11/5/2023 2:00:00 AM,RFC,WEST,AP,AP,75,True
            """
    )]
    [InlineData(
        """
            Balancing Authority,Data Date,Hour Number,Local Time at End of Hour,Demand Forecast (MW),Demand (MW)
            XX,01/13/2023,2,01/13/2023 2:00:00 AM,1,50
            XX,01/13/2023,3,01/13/2023 3:00:00 AM,1,100
            XX,01/13/2023,4,01/13/2023 4:00:00 AM,1,75
            """
    )]
    public void The_load_of_one_system_is_read_as_it_is(string export)
    {
        Study study = folder.With("load.csv", export).Read();

        Assert.Equal([40, 80, 60], LoadMwOf(study, "B"));
        Assert.Equal(1, study.System.WeatherYears[0].Start!.Value.Hour);
        Assert.Contains(study.Warnings, warning => warning.Contains("is read as the load of the whole system"));
    }

    [Theory]
    [InlineData(
        """
            Hour Ending,COAST,EAST,NCENT,ERCOT
            11/05/2023 02:00,10,1,40,51
            11/05/2023 02:00 DST,20,1,80,101
            11/05/2023 03:00,5,1,60,66
            """
    )]
    [InlineData(
        """
            OperDay,HourEnding,NORTH,SOUTH,TOTAL,DSTFlag
            11/05/2023,02:00,20,30,50,N
            11/05/2023,02:00,50,50,100,Y
            11/05/2023,03:00,70,5,75,N
            """
    )]
    [InlineData(
        """
            datetime_beginning_utc,datetime_beginning_ept,nerc_region,mkt_region,zone,load_area,mw,is_verified
            11/5/2023 5:00:00 AM,11/5/2023 1:00:00 AM,RFC,WEST,AP,AP,7,True
            11/5/2023 5:00:00 AM,11/5/2023 1:00:00 AM,RFC,WEST,AP,OE,7,True
            11/5/2023 5:00:00 AM,11/5/2023 1:00:00 AM,RTO,RTO,RTO,RTO,50,True
            11/5/2023 6:00:00 AM,11/5/2023 1:00:00 AM,RFC,WEST,AP,AP,7,True
            11/5/2023 6:00:00 AM,11/5/2023 1:00:00 AM,RFC,WEST,AP,OE,7,True
            11/5/2023 6:00:00 AM,11/5/2023 1:00:00 AM,RTO,RTO,RTO,RTO,100,True
            11/5/2023 7:00:00 AM,11/5/2023 2:00:00 AM,RFC,WEST,AP,AP,7,True
            11/5/2023 7:00:00 AM,11/5/2023 2:00:00 AM,RFC,WEST,AP,OE,7,True
            11/5/2023 7:00:00 AM,11/5/2023 2:00:00 AM,RTO,RTO,RTO,RTO,75,True
            """
    )]
    [InlineData("hour,zone,value\n1,A,5\n2,A,5\n3,A,5\n1,B,40\n2,B,80\n3,B,60")]
    [InlineData("hour,Forecast (GW),Verbrauch (GW)\n1,1,0.05\n2,1,0.1\n3,1,0.075")]
    public void Any_other_load_is_read_by_the_mapping_that_the_error_writes_out(string export)
    {
        folder.With("load.csv", export).WithProposedMapping();

        Assert.Equal([40, 80, 60], LoadMwOf(folder.Read(), "B"));
    }

    [Theory]
    [InlineData("1", "0.25")]
    [InlineData("2000", "500")]
    public void The_output_of_renewables_ninja_is_a_share_of_the_capacity_in_its_title(
        string capacityKw,
        string outputKw
    )
    {
        string export = $$$"""
            # Renewables.ninja Solar PV (Point API) - 50.000, 8.000 - Version: 1.1
            # Units: time in UTC, local_time in Europe/Berlin, electricity in kW
            # {"units": {"time": "UTC"}, "params": {"capacity": "{{{capacityKw}}}", "tilt": "35"}}
            time,local_time,electricity
            2019-06-01 10:00,2019-06-01 12:00,{{{outputKw}}}
            """;
        folder
            .With("generators.csv", StudyFolder.Generators + "Solar park,A,40,0,0")
            .With("load.csv", "timestamp,load_pu\n2019-06-01 12:00+02:00,1")
            .With("availability.csv", export);

        Assert.Equal<double>([0.25], folder.WithProposedMapping().Read().System.WeatherYears[0].Series["Solar park"]);
    }

    [Fact]
    public void An_error_lists_the_series_that_were_found() =>
        Assert.Contains(
            "The series found are \"North (MW)\", \"South (MW)\".",
            Assert.Single(folder.With("load.csv", "hour,North (MW),South (MW)\n1,5,6").Problems())
        );

    [Theory]
    [InlineData("hour,2019,2020\n1,50,100\n2,75,25")]
    [InlineData("hour,WY2020,WY2019\n1,1,0.5\n2,0.25,0.75")]
    [InlineData("hour,2019 (GW),2020 (GW)\n1,0.05,0.1\n2,0.075,0.025")]
    [InlineData("Month,Day,Period,load_mw_2019,load_2020_mw\n1,1,1,50,100\n1,1,2,75,25")]
    public void A_column_for_each_year_makes_weather_years(string load)
    {
        Study study = folder.With("load.csv", load).Read();

        Assert.Equal(
            [("2019", 0.5, 0.75), ("2020", 1, 0.25)],
            study.System.WeatherYears.Select(year =>
                (year.Name, year.Series[Bus.DefaultSeries][0], year.Series[Bus.DefaultSeries][1])
            )
        );
    }

    [Theory]
    [InlineData(8760, true)]
    [InlineData(1416, true)]
    [InlineData(5000, false)]
    public void Beside_a_leap_year_a_common_one_leaves_only_its_spare_day_empty(int firstEmpty, bool isSound)
    {
        string Common(int hour) => hour >= firstEmpty && hour < firstEmpty + 24 ? "" : "0.5";
        folder.With(
            "load.csv",
            "hour,2019_pu,2020_pu\n"
                + string.Concat(Enumerable.Range(0, 8784).Select(hour => $"{hour},{Common(hour)},1\n"))
        );

        if (isSound)
            Assert.Equal([8760, 8784], folder.Read().System.WeatherYears.Select(year => year.Hours));
        else
            Assert.Equal("load.csv, line 5002, column 2019_pu: a value is needed.", Assert.Single(folder.Problems()));
    }

    [Fact]
    public void The_years_of_availability_are_given_their_unit_by_a_mapping()
    {
        folder
            .With("generators.csv", StudyFolder.Generators + "Wind,A,40,0,0")
            .With("load.csv", "hour,load_pu\n1,1")
            .With("availability.csv", "hour,2019,2020\n1,0.25,0.5");

        Assert.Equal(
            [0.25, 0.5],
            folder.WithProposedMapping().Read().System.WeatherYears.Select(year => year.Series["Wind"][0])
        );
    }

    [Theory]
    [InlineData("load_mw", 0.9, "the load never passes 0.9 MW, against a peak of 100 MW.")]
    [InlineData("load_mw", 80, "the load is 0 here, and 0 or less in 1 of its hours, but otherwise at least 80.", 0)]
    [InlineData("load_mw", 80, "the load is -99 here", -99)]
    [InlineData("load_pu", 0.8, "the load is -5 times the peak.", -5)]
    public void A_load_that_does_not_fit_its_peak_gets_a_warning(
        string heading,
        double usual,
        string expected,
        int? odd = null
    ) =>
        Assert.Contains(WithOneOddHour(heading, usual, odd ?? usual).Read().Warnings, warning =>
            warning.Contains(expected)
        );

    [Theory]
    [InlineData(-9999)]
    [InlineData(-999.9)]
    public void A_marker_of_a_gap_is_refused(double marker)
    {
        string problem = Assert.Single(WithOneOddHour("load_mw", usual: 80, marker).Problems());

        Assert.StartsWith("load.csv, line 25, column load_mw: ", problem);
        Assert.Contains("looks like the marker of a gap", problem);
    }

    private static IEnumerable<double> LoadMwOf(Study study, string id)
    {
        Bus bus = study.System.Buses.Single(bus => bus.Id == id);
        return study
            .System.WeatherYears.Single()
            .Series[bus.Series]
            .Select(share => Math.Round(share * bus.PeakLoadMw, 9));
    }

    private StudyFolder WithOneOddHour(string heading, double usual, double odd)
    {
        IEnumerable<string> rows = Enumerable
            .Range(1, 48)
            .Select(hour => string.Create(CultureInfo.InvariantCulture, $"{hour},{(hour == 24 ? odd : usual)}\n"));
        return folder.With("load.csv", $"hour,{heading}\n{string.Concat(rows)}");
    }
}
