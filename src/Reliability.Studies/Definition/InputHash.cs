using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Reliability.Core.Model;

namespace Reliability.Studies.Definition;

/// <summary>Fingerprints a power system's data, whatever the order of its rows.</summary>
internal static class InputHash
{
    public static string Of(PowerSystem system)
    {
        using IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Add($"base {system.BaseMva}");
        AddRows(
            system.Buses.Select(
                FormattableString (bus) => $"bus {bus.Id}\t{bus.PeakLoadMw}\t{bus.Series}\t{bus.Priority}\t{bus.Area}"
            )
        );
        AddRows(
            system.Generators.Select(
                FormattableString (unit) =>
                    $"unit {unit.Id}\t{unit.Bus}\t{unit.CapacityMw}\t{Text(unit.Outage)}\t{unit.Series}\t{unit.Count}"
            )
        );
        AddRows(
            system.Generators.SelectMany(unit =>
                unit.Derates.Select(
                    FormattableString (derate) =>
                        $"derate {unit.Id}\t{derate.LostMw}\t{derate.Probability}\t{derate.RepairHours}"
                )
            )
        );
        AddRows(
            system.Generators.SelectMany(unit =>
                unit.Maintenance.Select(
                    FormattableString (range) => $"unit maintenance {unit.Id}\t{range.First}\t{range.Count}"
                )
            )
        );
        AddRows(
            system.Branches.Select(
                FormattableString (b) =>
                    $"branch {b.Id}\t{b.From}\t{b.To}\t{b.ReactancePu}\t{b.RatingMw}\t{b.LongTermMw}\t{b.ShortTermMw}\t{b.Tap}\t{b.ShiftDegrees}\t{Text(b.Outage)}"
            )
        );
        AddRows(
            system.Branches.SelectMany(branch =>
                branch.Maintenance.Select(
                    FormattableString (range) => $"branch maintenance {branch.Id}\t{range.First}\t{range.Count}"
                )
            )
        );
        AddRows(
            system.Links.Select(
                FormattableString (link) =>
                    $"link {link.Id}\t{link.From}\t{link.To}\t{link.MinMw}\t{link.MaxMw}\t{Text(link.Outage)}"
            )
        );
        AddRows(
            system.CommonModes.SelectMany(mode =>
                mode.Branches.Select(
                    FormattableString (branch) => $"common mode {mode.Id}\t{branch}\t{Text(mode.Outage)}"
                )
            )
        );
        AddRows(
            system
                .Generators.Where(unit => unit.Plant is not null)
                .Select(FormattableString (unit) => $"plant {unit.Id}\t{unit.Plant}")
        );
        AddRows(
            system.Generators.SelectMany(unit =>
                unit.Emissions.Select(
                    FormattableString (point) => $"emission {unit.Id}\t{point.Pollutant}\t{point.Mw}\t{point.PerHour}"
                )
            )
        );
        AddRows(
            system.EmissionCaps.Select(
                FormattableString (cap) => $"emission cap {cap.Plant}\t{cap.Pollutant}\t{cap.PerHour}"
            )
        );
        AddRows(
            system.TimeLimited.Select(
                FormattableString (r) =>
                    $"time-limited {r.Id}\t{r.Bus}\t{r.CapacityMw}\t{r.HoursPerDay}\t{r.IsContinuous}\t{r.CallsPerDay}\t{r.CallsPerYear}\t{Text(r.Outage)}"
            )
        );
        AddRows(
            system.Stores.Select(
                FormattableString (s) =>
                    $"store {s.Id}\t{s.Bus}\t{s.DischargeMw}\t{s.ChargeMw}\t{s.EnergyMwh}\t{s.Efficiency}\t{s.InitialCharge}\t{Text(s.Outage)}"
            )
        );
        AddRows(
            system
                .Generators.Where(unit => unit.Operating is not null)
                .Select(unit => Operating(unit.Id, unit.Operating!))
        );
        AddRows(
            system.Forecast.Select(FormattableString (hour) => $"forecast {hour.Hour}\t{hour.LoadMw}\t{hour.WindMw}")
        );
        AddRows(
            system
                .Buses.Where(bus => bus.Ac != default)
                .Select(
                    FormattableString (bus) =>
                        $"bus AC {bus.Id}\t{bus.Ac.PeakLoadMvar}\t{bus.Ac.ShuntMw}\t{bus.Ac.ShuntMvar}\t{bus.Ac.MinVoltagePu}\t{bus.Ac.MaxVoltagePu}\t{bus.Ac.Support.Least}\t{bus.Ac.Support.Most}"
                )
        );
        AddRows(
            system
                .Generators.Where(unit => unit.Reactive is not null)
                .Select(FormattableString (unit) => $"unit AC {unit.Id}\t{unit.Reactive?.Least}\t{unit.Reactive?.Most}")
        );
        AddRows(
            system
                .Branches.Where(branch => branch.Ac != default)
                .Select(
                    FormattableString (b) =>
                        $"branch AC {b.Id}\t{b.Ac.ResistancePu}\t{b.Ac.ChargingPu}\t{b.Ac.FromShuntPu}\t{b.Ac.ToShuntPu}"
                )
        );
        foreach (WeatherYear year in system.WeatherYears.OrderBy(year => year.Name, StringComparer.Ordinal))
        {
            Add($"weather {year.Name}\t{year.Probability}");
            foreach ((string name, var values) in year.Series.OrderBy(series => series.Key, StringComparer.Ordinal))
            {
                Add($"series {name}\t{values.Length}");
                hash.AppendData(MemoryMarshal.AsBytes(values.AsSpan()));
            }
        }
        return Convert.ToHexStringLower(hash.GetHashAndReset());

        static string Text(OutageModel? outage) =>
            FormattableString.Invariant($"{outage?.MttfHours}\t{outage?.MttrHours}");

        static FormattableString Operating(string id, OperatingData o) =>
            $"operating {id}\t{o.Priority}\t{o.MinMw}\t{o.RampMwPerMinute}\t{o.TripsPerYear}\t{o.Cost?.PerHour}\t{o.Cost?.PerMwh}\t{o.Cost?.PerMw2Hour}\t{o.OutputMw}";

        void Add(FormattableString row) => AddRows([row]);

        void AddRows(IEnumerable<FormattableString> rows)
        {
            foreach (string row in rows.Select(FormattableString.Invariant).Order(StringComparer.Ordinal))
                hash.AppendData(Encoding.UTF8.GetBytes(row + "\n"));
        }
    }
}
