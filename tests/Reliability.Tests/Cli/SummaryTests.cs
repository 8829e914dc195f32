using Reliability.Cli.Terminal;
using Reliability.Tests.Support;

namespace Reliability.Tests.Cli;

public class SummaryTests
{
    [Theory]
    [InlineData(@"generation +81 % +8\.50 ± 0\.10")]
    [InlineData(@"X \+ G2 +38 %")]
    [InlineData(@"Loss-of-load days +1\.60 ± 0\.05")]
    [InlineData(@"Halve the time out of service +component X +218 ± 22")]
    public void An_analysis_is_summarised_only_if_it_was_asked_for(string line)
    {
        Assert.Matches(line, ResultSummary.Of(MadeUpResults.WithEverything("X")));
        Assert.DoesNotMatch("Cause|Out together|days|fix", ResultSummary.Of(MadeUpResults.WithNames("North", "6")));
    }
}
