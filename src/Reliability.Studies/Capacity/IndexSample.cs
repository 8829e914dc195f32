namespace Reliability.Studies.Capacity;

/// <summary>The mean of an index, and its value in each of some independent years. An exact one has no years.</summary>
internal sealed record IndexSample(double Mean, double[] ByYear)
{
    /// <summary>Each year's part in the error of the mean.</summary>
    public IEnumerable<double> Errors =>
        ByYear.Select(value =>
            ByYear.Length > 1 ? (value - Mean) / Math.Sqrt(ByYear.Length * (ByYear.Length - 1.0)) : value
        );

    public double StandardError => Math.Sqrt(Errors.Sum(error => error * error));
}
