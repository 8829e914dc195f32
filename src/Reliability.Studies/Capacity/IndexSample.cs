namespace Reliability.Studies.Capacity;

/// <summary>
/// The mean of an index, and its value in each of some independent years. An exact index has no years.
/// </summary>
internal sealed record IndexSample(double Mean, double[] ByYear)
{
    /// <summary>Each year's part in the error of the mean. Their squares add up to its variance.</summary>
    public IEnumerable<double> Errors => ByYear.Select(ErrorFrom);

    public double StandardError => Math.Sqrt(Errors.Sum(error => error * error));

    private double ErrorFrom(double valueOfYear)
    {
        // A single year shows no spread, so its error is taken to be as large as its value.
        int years = ByYear.Length;
        return years > 1 ? (valueOfYear - Mean) / Math.Sqrt(years * (years - 1.0)) : valueOfYear;
    }
}
