using Reliability.Studies.Definition;
using Reliability.Tests.Support.HiddenRisk;
using Reliability.Tests.Support.Truths;

namespace Reliability.Tests.Yardsticks;

public sealed class HiddenRiskSystemTests
{
    [Fact]
    public void A_number_always_gives_the_same_system_and_the_next_gives_another()
    {
        Assert.Equal(HashOf(7), HashOf(7));
        Assert.NotEqual(HashOf(7), HashOf(8));

        static string HashOf(int number) => InputHash.Of(HiddenRiskSystem.Draw(number).Study.System);
    }

    [Fact]
    public void The_first_hundred_systems_hide_risk_in_every_way()
    {
        string[] feeds = [.. Enum.GetNames<Feed>().Select(feed => feed.ToLowerInvariant())];
        string[] ofPockets =
        [
            "radial x4",
            "Inner",
            "common mode",
            "branch maintenance",
            "unit maintenance",
            "own series",
        ];
        string[] ofSupply = ["derate", "wind", "rare large unit", "remote plant", "second fleet", "tight ring"];
        string[] decoys = ["frequent small loss", "harmless lines", "small cuts", "weather year", "load uncertainty"];

        string[] drawn = [.. Enumerable.Range(1, 100).Select(number => HiddenRiskSystem.Draw(number).Features)];

        Assert.All([.. feeds, .. ofPockets, .. ofSupply, .. decoys], (string feature) =>
            Assert.Contains(drawn, features => features.Contains(feature, StringComparison.Ordinal))
        );
    }

    // In the first, voltage sags with a line and two units out. In the second, a reactor loses its cable.
    [Theory]
    [InlineData(3), InlineData(27)]
    public void An_ac_system_can_lose_load_that_a_dc_model_would_serve(int number)
    {
        Study ac = AcHiddenRisk.Draw(number).Study;
        Study dc = ac with { Settings = ac.Settings with { Network = NetworkModel.Dc } };

        Assert.True(TrueRisk.Of(ac).System.Eens.Low > 2 * TrueRisk.Of(dc).System.Eens.High);
    }
}
