namespace Reliability.Formats.Networks.Matlab.Syntax;

/// <summary>A row in brackets. Most hold only plain numbers, and those are kept in place of its elements.</summary>
internal sealed record BracketRow(int Line, double[]? Numbers, Expression[] Elements)
{
    public static BracketRow Of(int line, List<Expression> elements)
    {
        double[] numbers = [.. elements.OfType<Expression.Number>().Select(number => number.Value)];
        return numbers.Length == elements.Count ? new(line, numbers, []) : new(line, Numbers: null, [.. elements]);
    }
}
