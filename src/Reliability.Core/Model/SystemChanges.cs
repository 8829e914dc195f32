using System.Collections.Immutable;

namespace Reliability.Core.Model;

/// <summary>The ways in which a study's settings change its power system.</summary>
internal static class SystemChanges
{
    extension(PowerSystem system)
    {
        /// <summary>Takes the shunts out of the loads, since an AC model has them as admittances, and may give every bus the same voltage limits.</summary>
        public PowerSystem ForAc(double? minVoltagePu, double? maxVoltagePu) =>
            system with
            {
                Buses =
                [
                    .. system.Buses.Select(bus =>
                        bus with
                        {
                            PeakLoadMw = bus.PeakLoadMw - bus.Ac.ShuntMw,
                            Ac = bus.Ac with
                            {
                                MinVoltagePu = minVoltagePu ?? bus.Ac.MinVoltagePu,
                                MaxVoltagePu = maxVoltagePu ?? bus.Ac.MaxVoltagePu,
                            },
                        }
                    ),
                ],
            };

        /// <summary>Drops the AC data that would tell apart units or branches that are otherwise alike.</summary>
        public PowerSystem ForDc() =>
            system with
            {
                Generators = [.. system.Generators.Select(unit => unit with { Reactive = null })],
                Branches = [.. system.Branches.Select(branch => branch with { Ac = default })],
            };

        public PowerSystem ScaleLoad(double factor) =>
            system with
            {
                Buses =
                [
                    .. system.Buses.Select(bus =>
                        bus with
                        {
                            PeakLoadMw = bus.PeakLoadMw * factor,
                            Ac = bus.Ac with { PeakLoadMvar = bus.Ac.PeakLoadMvar * factor },
                        }
                    ),
                ],
            };

        public PowerSystem ScaleCapacity(double factor) =>
            system with
            {
                Generators =
                [
                    .. system.Generators.Select(unit =>
                        unit with
                        {
                            CapacityMw = unit.CapacityMw * factor,
                            Reactive = unit.Reactive * factor,
                            Operating = unit.Operating?.Scaled(factor),
                            Derates =
                            [
                                .. unit.Derates.Select(derate => derate with { LostMw = derate.LostMw * factor }),
                            ],
                            Emissions =
                            [
                                .. unit.Emissions.Select(point =>
                                    point with
                                    {
                                        Mw = point.Mw * factor,
                                        PerHour = point.PerHour * factor,
                                    }
                                ),
                            ],
                        }
                    ),
                ],
            };

        /// <summary>Multiplies the chance of each unit's outage and derated states, and keeps their repair times.</summary>
        public PowerSystem ScaleOutages(double factor) =>
            factor == 1
                ? system
                : system with
                {
                    Generators =
                    [
                        .. system.Generators.Select(unit =>
                            unit with
                            {
                                Outage =
                                    unit.Outage is { } model && factor > 0
                                        ? OutageModel.FromUnavailability(model.Unavailability * factor, model.MttrHours)
                                        : null,
                                Derates =
                                    factor > 0
                                        ?
                                        [
                                            .. unit.Derates.Select(derate =>
                                                derate with
                                                {
                                                    Probability = derate.Probability * factor,
                                                }
                                            ),
                                        ]
                                        : [],
                            }
                        ),
                    ],
                };

        public PowerSystem WithRatings(Func<Branch, double> ratingMw) =>
            system with
            {
                Branches = [.. system.Branches.Select(branch => branch with { RatingMw = ratingMw(branch) })],
            };

        /// <summary>The highest total demand of any hour.</summary>
        public double PeakLoadMw()
        {
            Dictionary<string, double> peaksMw = PeaksBySeries(system);
            return system.WeatherYears.Max(year =>
                Enumerable.Range(0, year.Hours).Max(hour => TotalMw(peaksMw, year, hour))
            );
        }

        /// <summary>Adds the same MW to every hour, shared between the buses with a positive peak in proportion to it.</summary>
        public PowerSystem AddLoad(double mw)
        {
            Bus[] loads = [.. system.Buses.Where(bus => bus.PeakLoadMw > 0)];
            double added = mw / loads.Sum(bus => bus.PeakLoadMw);
            return mw == 0
                ? system
                : system with
                {
                    Buses =
                    [
                        .. system.Buses.Select(bus =>
                            bus.PeakLoadMw > 0 ? bus with { Series = Changed(bus.Series) } : bus
                        ),
                    ],
                    WeatherYears =
                    [
                        .. system.WeatherYears.Select(year =>
                            year with
                            {
                                Series = year.Series.SetItems(
                                    loads
                                        .Select(bus => bus.Series)
                                        .Distinct()
                                        .Select(name =>
                                            KeyValuePair.Create(
                                                Changed(name),
                                                ImmutableArray.CreateRange(year.Series[name], value => value + added)
                                            )
                                        )
                                ),
                            }
                        ),
                    ],
                };
        }

        /// <summary>Adds capacity that never fails at a bus, or if that is null at every load in proportion to its peak. Less than none is load.</summary>
        public PowerSystem AddFirm(double mw, string? bus)
        {
            (string Id, double Share)[] places = bus is null
                ? [.. system.Buses.Where(load => load.PeakLoadMw > 0).Select(load => (load.Id, load.PeakLoadMw))]
                : [(bus, 1)];
            double total = places.Sum(place => place.Share);
            return mw <= 0
                ? system.AddLoad(-mw)
                : system with
                {
                    Generators =
                    [
                        .. system.Generators,
                        .. places.Select(place => new Generator(
                            $"\tat {place.Id}",
                            place.Id,
                            mw * place.Share / total
                        )),
                    ],
                };
        }

        /// <summary>Everything that can be left out, with its bus if it has just one, and its size.</summary>
        public IEnumerable<(string Id, string? Bus, double Mw)> Equipment() =>
            [
                .. system.Generators.Select(unit => (unit.Id, (string?)unit.Bus, unit.CapacityMw * unit.Count)),
                .. system.TimeLimited.Select(resource => (resource.Id, (string?)resource.Bus, resource.CapacityMw)),
                .. system.Stores.Select(store => (store.Id, (string?)store.Bus, store.DischargeMw)),
                .. system.Branches.Select(branch => (branch.Id, (string?)null, branch.RatingMw)),
                .. system.Links.Select(link => (link.Id, (string?)null, Math.Max(link.MaxMw, -link.MinMw))),
            ];

        public PowerSystem Without(IReadOnlyCollection<string> ids) =>
            system with
            {
                Generators = system.Generators.RemoveAll(unit => ids.Contains(unit.Id)),
                TimeLimited = system.TimeLimited.RemoveAll(resource => ids.Contains(resource.Id)),
                Stores = system.Stores.RemoveAll(store => ids.Contains(store.Id)),
                Branches = system.Branches.RemoveAll(branch => ids.Contains(branch.Id)),
                Links = system.Links.RemoveAll(link => ids.Contains(link.Id)),
                CommonModes =
                [
                    .. system
                        .CommonModes.Select(mode => mode with { Branches = mode.Branches.RemoveAll(ids.Contains) })
                        .Where(mode => !mode.Branches.IsEmpty),
                ],
            };

        /// <summary>Splits every load into tiers, shed in order. Each is a bus of its own on an ideal line, which changes no other flow.</summary>
        public PowerSystem InTiers(double[] shares)
        {
            List<int> priorities = [.. system.Buses.Select(bus => bus.Priority).Distinct().Order()];
            Bus[] tiers =
            [
                .. system
                    .Buses.Where(bus => bus.PeakLoadMw > 0)
                    .SelectMany(bus =>
                        shares.Select(
                            (share, tier) =>
                                bus with
                                {
                                    Id = $"{bus.Id}\t{tier}",
                                    PeakLoadMw = share * bus.PeakLoadMw,
                                    Priority = tier * priorities.Count + priorities.IndexOf(bus.Priority),
                                    TierOf = (bus.Id, tier),
                                }
                        )
                    ),
            ];
            return system with
            {
                Buses =
                [
                    .. system.Buses.Select(bus => bus with { PeakLoadMw = Math.Min(0, bus.PeakLoadMw) }),
                    .. tiers,
                ],
                Branches =
                [
                    .. system.Branches,
                    .. tiers.Select(tier => new Branch($"\t{tier.Id}", tier.TierOf!.Value.Bus, tier.Id, 0.1)),
                ],
            };
        }

        /// <summary>Holds every bus at its demand in the hour of each year's highest total. Units keep their series.</summary>
        public PowerSystem AtConstantPeak()
        {
            Dictionary<string, double> peaksMw = PeaksBySeries(system);
            return system with
            {
                Buses = [.. system.Buses.Select(bus => bus with { Series = Changed(bus.Series) })],
                WeatherYears = [.. system.WeatherYears.Select(Hold)],
            };

            WeatherYear Hold(WeatherYear year)
            {
                int peakHour = Enumerable.Range(0, year.Hours).MaxBy(hour => TotalMw(peaksMw, year, hour));
                return year with
                {
                    Series = year.Series.SetItems(
                        peaksMw.Keys.Select(name =>
                            KeyValuePair.Create(
                                Changed(name),
                                Enumerable.Repeat(year.Series[name][peakHour], year.Hours).ToImmutableArray()
                            )
                        )
                    ),
                };
            }
        }
    }

    /// <summary>A new name for a changed series, since a unit may follow the old one. No name from a file has a control character.</summary>
    private static string Changed(string series) => "\t" + series;

    private static Dictionary<string, double> PeaksBySeries(PowerSystem system) =>
        system
            .Buses.GroupBy(bus => bus.Series)
            .ToDictionary(buses => buses.Key, buses => buses.Sum(bus => bus.PeakLoadMw));

    private static double TotalMw(Dictionary<string, double> peaksMw, WeatherYear year, int hour) =>
        peaksMw.Sum(series => series.Value * year.Series[series.Key][hour]);
}
