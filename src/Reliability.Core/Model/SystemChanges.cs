namespace Reliability.Core.Model;

/// <summary>
/// The ways in which a study's settings change the equipment of its power system. For the demand, see
/// <see cref="LoadChanges"/>.
/// </summary>
internal static class SystemChanges
{
    extension(PowerSystem system)
    {
        /// <summary>
        /// Takes the shunts out of the loads, since an AC model has them as admittances. A voltage limit that is not
        /// null replaces that of every bus.
        /// </summary>
        public PowerSystem ForAc(double? minVoltagePu, double? maxVoltagePu) =>
            system with
            {
                Buses = [.. system.Buses.Select(bus => BusForAc(bus, minVoltagePu, maxVoltagePu))],
            };

        /// <summary>Drops the AC data that would tell apart units or branches that are otherwise alike.</summary>
        public PowerSystem ForDc() =>
            system with
            {
                Generators = [.. system.Generators.Select(unit => unit with { Reactive = null })],
                Branches = [.. system.Branches.Select(branch => branch with { Ac = default })],
            };

        public PowerSystem ScaleCapacity(double factor) =>
            system with
            {
                Generators = [.. system.Generators.Select(unit => WithScaledCapacity(unit, factor))],
            };

        /// <summary>
        /// Multiplies the chance of each unit's outage and derated states, and keeps their repair times.
        /// </summary>
        public PowerSystem ScaleOutages(double factor)
        {
            if (factor == 1)
                return system;
            return system with { Generators = [.. system.Generators.Select(unit => WithScaledOutages(unit, factor))] };
        }

        public PowerSystem WithRatings(Func<Branch, double> ratingMw) =>
            system with
            {
                Branches = [.. system.Branches.Select(branch => branch with { RatingMw = ratingMw(branch) })],
            };

        /// <summary>Adds capacity that never fails. A negative amount is added as load instead.</summary>
        /// <param name="mw">How much.</param>
        /// <param name="bus">Where; null to share it between the loads in proportion to their peaks.</param>
        public PowerSystem AddFirm(double mw, string? bus)
        {
            if (mw <= 0)
                return system.AddLoad(-mw);
            if (bus is not null)
                return system with { Generators = [.. system.Generators, FirmUnit(bus, mw)] };

            Bus[] loads = [.. system.Buses.Where(load => load.PeakLoadMw > 0)];
            double totalMw = loads.Sum(load => load.PeakLoadMw);
            IEnumerable<Generator> added = loads.Select(load => FirmUnit(load.Id, mw * load.PeakLoadMw / totalMw));
            return system with { Generators = [.. system.Generators, .. added] };
        }

        /// <summary>Everything that can be left out, with its bus if it has just one, and its size.</summary>
        public IEnumerable<(string Id, string? Bus, double Mw)> Equipment()
        {
            foreach (Generator unit in system.Generators)
                yield return (unit.Id, unit.Bus, unit.CapacityMw * unit.Count);
            foreach (TimeLimited resource in system.TimeLimited)
                yield return (resource.Id, resource.Bus, resource.CapacityMw);
            foreach (Store store in system.Stores)
                yield return (store.Id, store.Bus, store.DischargeMw);
            foreach (Branch branch in system.Branches)
                yield return (branch.Id, null, branch.RatingMw);
            foreach (DcLink link in system.Links)
                yield return (link.Id, null, Math.Max(link.MaxMw, -link.MinMw));
        }

        /// <summary>Leaves out the equipment with these ids, and any common mode that then has no branch.</summary>
        public PowerSystem Without(IReadOnlyCollection<string> ids)
        {
            IEnumerable<CommonMode> commonModes = system
                .CommonModes.Select(mode => mode with { Branches = mode.Branches.RemoveAll(ids.Contains) })
                .Where(mode => !mode.Branches.IsEmpty);
            return system with
            {
                Generators = system.Generators.RemoveAll(unit => ids.Contains(unit.Id)),
                TimeLimited = system.TimeLimited.RemoveAll(resource => ids.Contains(resource.Id)),
                Stores = system.Stores.RemoveAll(store => ids.Contains(store.Id)),
                Branches = system.Branches.RemoveAll(branch => ids.Contains(branch.Id)),
                Links = system.Links.RemoveAll(link => ids.Contains(link.Id)),
                CommonModes = [.. commonModes],
            };
        }
    }

    private static Bus BusForAc(Bus bus, double? minVoltagePu, double? maxVoltagePu)
    {
        BusAc ac = bus.Ac with
        {
            MinVoltagePu = minVoltagePu ?? bus.Ac.MinVoltagePu,
            MaxVoltagePu = maxVoltagePu ?? bus.Ac.MaxVoltagePu,
        };
        return bus with { PeakLoadMw = bus.PeakLoadMw - bus.Ac.ShuntMw, Ac = ac };
    }

    private static Generator WithScaledCapacity(Generator unit, double factor)
    {
        return unit with
        {
            CapacityMw = unit.CapacityMw * factor,
            Reactive = unit.Reactive * factor,
            Operating = unit.Operating?.Scaled(factor),
            Derates = [.. unit.Derates.Select(derate => derate with { LostMw = derate.LostMw * factor })],
            Emissions = [.. unit.Emissions.Select(Scaled)],
        };

        EmissionPoint Scaled(EmissionPoint point) => new(point.Pollutant, point.Mw * factor, point.PerHour * factor);
    }

    private static Generator WithScaledOutages(Generator unit, double factor)
    {
        if (factor <= 0)
            return unit with { Outage = null, Derates = [] };

        return unit with
        {
            Outage = unit.Outage?.WithUnavailability(unit.Outage.Unavailability * factor),
            Derates = [.. unit.Derates.Select(derate => derate with { Probability = derate.Probability * factor })],
        };
    }

    private static Generator FirmUnit(string bus, double mw) => new(SyntheticName.Added($"at {bus}"), bus, mw);
}
