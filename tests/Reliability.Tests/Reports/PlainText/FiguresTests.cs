using System.Globalization;
using CsCheck;
using Reliability.Reports.PlainText;
using Reliability.Tests.Support;

namespace Reliability.Tests.Reports.PlainText;

public class FiguresTests
{
    [Theory]
    [InlineData(10.5123, 0.4321, "10.5 ± 0.4")]
    [InlineData(10.5123, 0.1521, "10.51 ± 0.15")]
    [InlineData(10.5123, 0.3, "10.5 ± 0.3")]
    [InlineData(3.4, 52, "3 ± 50")]
    [InlineData(31712.3, 1234, "31700 ± 1200")]
    [InlineData(0.0012086, 0.0000175001, "0.001209 ± 0.000018")]
    [InlineData(5.5318e-7, 1.2e-8, "(5.53 ± 0.12)e-7")]
    [InlineData(9.3941755, 0, "9.39418")]
    [InlineData(5.531836e-5, 0, "5.53184e-5")]
    [InlineData(12345678, 0, "12345700")]
    [InlineData(0, 0, "0")]
    public void Only_supported_digits_are_printed(double value, double error, string expected) =>
        Assert.Equal(expected, Figures.Format(new Estimate(value, error)));

    [Theory]
    [InlineData(0.03001, "< 0.031")]
    [InlineData(0.03, "< 0.03")]
    [InlineData(3.42e-9, "< 3.5e-9")]
    [InlineData(991, "< 1000")]
    public void A_bound_is_rounded_up_and_never_shown_as_zero(double bound, string expected) =>
        Assert.Equal(expected, Figures.Format(new Estimate(0, 0) { UpperBound = bound }));

    [Fact]
    public void Rounding_moves_a_figure_by_no_more_than_a_sixth_of_its_error() =>
        Seeded.Check(Gen.Select(Gen.Double[-12, 8], Gen.Double[-6, 1]), 2000, powers =>
        {
            double value = Math.Pow(10, powers.Item1);
            double error = value * Math.Pow(10, powers.Item2);
            string[] parts = Figures
                .Format(new Estimate(value, error))
                .Split(["(", " ± ", ")"], StringSplitOptions.RemoveEmptyEntries);
            double Read(string digits) =>
                double.Parse(digits + parts.ElementAtOrDefault(2), CultureInfo.InvariantCulture);

            Assert.Equal(value, Read(parts[0]), tolerance: error / 5.999);
            Assert.Equal(error, Read(parts[1]), tolerance: error / 5.999);
        });
}
