namespace Reliability.Core.Dispatch;

/// <summary>The duals of a state that sheds load. Where the shed has a kink they are one of its slopes there.</summary>
internal sealed class Prices(int buses)
{
    /// <summary>The further shed for each MW drawn from each supply bus or load bus.</summary>
    public double[] AtBus { get; } = new double[buses];

    /// <summary>
    /// The further shed for each MW of a bus's load, where that brings reactive load with it; otherwise null.
    /// </summary>
    public double[]? OfLoad { get; set; }

    /// <summary>The lines whose ratings bind, and the shed that each MW more would save.</summary>
    public List<(int Line, double Price)> Lines { get; } = [];

    /// <summary>Gives every bus the same price, with no line binding.</summary>
    public void ResetTo(double atEveryBus)
    {
        Array.Fill(AtBus, atEveryBus);
        Lines.Clear();
    }
}
