using Reliability.Tests.Fuzzing.Harness;
using Reliability.Tests.Support;

namespace Reliability.Tests.Fuzzing;

/// <summary>The inputs from which fuzzing starts. One whose name starts with "refused" was once a finding.</summary>
public sealed class FuzzInputTests
{
    public static TheoryData<string> Targets => [.. FuzzTargets.Names];

    [Theory, MemberData(nameof(Targets))]
    public void Each_input_is_a_sound_study_or_is_refused_as_its_name_says(string target)
    {
        string[] inputs = Directory.GetFiles(Path.Combine(Repository.Tests, "Fuzzing", "Inputs", target));

        Assert.NotEmpty(inputs);
        Assert.All(inputs, input =>
        {
            IReadOnlyList<InputProblem> problems = FuzzTargets.Read(target, File.ReadAllBytes(input));
            if (Path.GetFileName(input).StartsWith("refused", StringComparison.Ordinal))
                Assert.NotEmpty(problems);
            else
                Assert.Empty(problems);
        });
    }
}
