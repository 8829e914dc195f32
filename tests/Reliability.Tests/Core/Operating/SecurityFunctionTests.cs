using Reliability.Core.Model;
using Reliability.Core.Operating;
using Reliability.Studies.Running;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.Fleets;

namespace Reliability.Tests.Core.Operating;

public sealed class SecurityFunctionTests
{
    [Fact]
    public async Task The_security_function_is_the_sum_over_the_sets_in_which_the_plain_solver_sheds()
    {
        List<double> byNetwork = [];
        foreach (int seed in Enumerable.Range(0, 8))
        {
            Random random = new(seed);
            OperatingUnit[] units = Fleets.Random(random, 4, isRound: false);
            double loadMw = 0.5 * units.Sum(unit => unit.MaxMw);
            Study study = new("ring", Ring(units, loadMw, random));
            double[] chances =
            [
                .. units.Select(unit => 1 / unit.Outage?.MttfHours ?? 0),
                1 / 50.0,
                1 / 100.0,
                1 / 150.0,
            ];
            double exact = Enumerate(chances, isOut => Sheds(study, isOut) ? 1 : 0);
            StudySettings settings = new()
            {
                Load = loadMw,
                Units = 4,
                Security = true,
            };

            OperatingHour whole = await study.HourAsync(settings with { MaxOrder = 7 });
            ProvenRange cut = (await study.HourAsync(settings with { MaxOrder = 1 })).Security!.Risk;

            AssertSame(exact, whole.Security!.Risk.High);
            AssertSame(exact, whole.Security.ByNetwork + whole.UnitCommitmentRisk);
            Assert.InRange(exact, cut.Low * (1 - 1e-12), cut.High * (1 + 1e-12));
            byNetwork.Add(whole.Security.ByNetwork);
        }
        Assert.Contains(byNetwork, part => part is > 0 and < 0.1);
    }

    [Fact]
    public void Outage_sets_can_be_entered_anywhere()
    {
        OutageSets sets = new(new double[7], 3);
        string[] all = [.. sets.From(0).Select(set => string.Concat(set))];

        Assert.Equal(
            from a in Enumerable.Range(0, 7)
            from b in Enumerable.Range(0, a)
            from c in Enumerable.Range(0, b)
            select $"{c}{b}{a}",
            all
        );
        Assert.All(all, (_, first) => Assert.Equal(all[first..], sets.From(first).Select(set => string.Concat(set))));
    }

    /// <summary>Three buses, with the units placed at random.</summary>
    private static PowerSystem Ring(OperatingUnit[] units, double loadMw, Random random)
    {
        return Systems.Of(
            [new("0", 0), new("1", 0.3 * loadMw), new("2", 0.7 * loadMw)],
            [.. units.Select(AtAnyBus)],
            [.. Enumerable.Range(0, 3).Select(LineFrom)]
        );

        Generator AtAnyBus(OperatingUnit unit) =>
            new(unit.Id, $"{random.Next(3)}", unit.MaxMw)
            {
                Outage = unit.Outage,
                Operating = new()
                {
                    Priority = 1,
                    RampMwPerMinute = 1,
                    Cost = unit.Cost,
                },
            };

        Branch LineFrom(int bus) =>
            new($"L{bus}", $"{bus}", $"{(bus + 1) % 3}", 0.1 + bus)
            {
                RatingMw = loadMw * (0.3 + random.NextDouble()),
                Outage = new(50 + 50 * bus, 10),
            };
    }

    /// <summary>The components are numbered with the units first and then the lines.</summary>
    private static bool Sheds(Study study, Func<int, bool> isOut)
    {
        PowerSystem system = study.System;
        string[] units = [.. system.Generators.Where((_, i) => isOut(i)).Select(unit => unit.Id)];
        string[] lines =
        [
            .. system.Branches.Where((_, i) => isOut(system.Generators.Length + i)).Select(line => line.Id),
        ];
        return StateStudy.Solve(study, [new(1, units, lines)], plain: true)[0].Mw > 0;
    }

    private static void AssertSame(double expected, double found) => Assert.Equal(expected, found, 1e-12 * expected);
}
