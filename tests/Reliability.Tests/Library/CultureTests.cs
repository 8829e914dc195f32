using System.Globalization;
using Reliability.Tests.Support;

namespace Reliability.Tests.Library;

/// <summary>A program that uses the library runs in its user's culture, which must change nothing.</summary>
public sealed class CultureTests
{
    [Fact]
    public async Task A_result_and_its_warnings_are_the_same_in_any_culture()
    {
        StudySettings search = new()
        {
            Measure = Measure.Elcc,
            Firm = "3:10.5",
            ToleranceMw = 0.001,
            MaxYears = 60,
        };
        foreach (
            StudySettings settings in new[]
            {
                new() { Cov = 0.0001, MaxYears = 60 },
                search,
            }
        )
        {
            Study study = Systems.Named("rbts", settings);
            StudyResult expected = await study.RunAsync();

            StudyResult found = await InOddCultureAsync(() => study.RunAsync());

            Assert.Contains(expected.Warnings, warning => warning.Contains("0.00", StringComparison.Ordinal));
            Assert.Equal(ResultFiles.ToJson(expected), ResultFiles.ToJson(found));
        }
    }

    [Fact]
    public async Task A_message_writes_numbers_as_a_study_file_does()
    {
        Study study = Systems.Named(
            "rbts",
            new()
            {
                Cov = -1.5,
                Years = -2,
                LoadScale = -0.5,
                ToleranceMw = -0.25,
            }
        );

        InvalidStudyException invalid = await InOddCultureAsync(() =>
            Assert.ThrowsAsync<InvalidStudyException>(() => study.RunAsync())
        );

        string[] values = [.. invalid.Problems.Select(problem => problem.Cause.Split(' ')[2])];
        Assert.Equal(["-1.5", "-2", "-0.5", "-0.25"], values);
    }

    /// <summary>A culture that is set in an asynchronous method ends with that method.</summary>
    private static async Task<T> InOddCultureAsync<T>(Func<Task<T>> action)
    {
        CultureInfo odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        odd.NumberFormat.NegativeSign = "minus";
        CultureInfo.CurrentCulture = odd;
        return await action();
    }
}
