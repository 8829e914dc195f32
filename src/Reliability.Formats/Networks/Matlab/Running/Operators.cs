using Reliability.Formats.Networks.Matlab.Values;

namespace Reliability.Formats.Networks.Matlab.Running;

/// <summary>MATLAB's operators on real matrices.</summary>
internal sealed class Operators(MatrixBudget budget)
{
    /// <summary>The share of a step by which rounding may carry a range past its limit, as in 0:0.1:0.3.</summary>
    private const double RangeTolerance = 1e-10;

    private static readonly Dictionary<string, Func<double, double, double>> Arithmetic = new()
    {
        ["+"] = (a, b) => a + b,
        ["-"] = (a, b) => a - b,
        [".*"] = (a, b) => a * b,
        ["./"] = (a, b) => a / b,
        [".^"] = (a, b) => RequireReal(Math.Pow(a, b), isMadeOfNaN: double.IsNaN(a) || double.IsNaN(b)),
    };

    private static readonly Dictionary<string, Func<double, double, bool>> Tests = new()
    {
        ["=="] = (a, b) => a == b,
        ["~="] = (a, b) => a != b,
        ["<"] = (a, b) => a < b,
        ["<="] = (a, b) => a <= b,
        [">"] = (a, b) => a > b,
        [">="] = (a, b) => a >= b,
        ["&"] = (a, b) => IsTrue(a) && IsTrue(b),
        ["|"] = (a, b) => IsTrue(a) || IsTrue(b),
    };

    public static bool IsTrue(double value) =>
        double.IsNaN(value) ? throw new ObstacleException("NaN is neither true nor false") : value != 0;

    /// <summary>
    /// Where .NET gives NaN for the root of a negative number and the like, MATLAB gives a complex one.
    /// </summary>
    public static double RequireReal(double result, bool isMadeOfNaN) =>
        double.IsNaN(result) && !isMadeOfNaN ? throw new ObstacleException("the result is not a real number") : result;

    /// <summary>Whether "if" takes a matrix as true.</summary>
    public bool Holds(Matrix condition)
    {
        budget.Spend(condition.Count);
        return condition.Count > 0 && condition.Elements.All(IsTrue);
    }

    public Matrix Apply(string symbol, Matrix operand) =>
        symbol switch
        {
            "+" => budget.Map(operand, value => value),
            "-" => budget.Map(operand, value => -value),
            "~" => budget.Map(operand, value => IsTrue(value) ? 0 : 1, isLogical: true),
            _ => budget.Make(operand.Columns, operand.Rows, (row, column) => operand[column, row], operand.IsLogical),
        };

    public Matrix Apply(string symbol, Matrix left, Matrix right)
    {
        if (Arithmetic.TryGetValue(symbol, out Func<double, double, double>? arithmetic))
            return Pairwise(left, right, arithmetic);
        if (Tests.TryGetValue(symbol, out Func<double, double, bool>? test))
            return Pairwise(left, right, (a, b) => test(a, b) ? 1 : 0, isLogical: true);

        return symbol switch
        {
            "*" when left.IsScalar || right.IsScalar => Apply(".*", left, right),
            "*" when left.Columns == right.Rows => Product(left, right),
            "/" when right.IsScalar => Apply("./", left, right),
            "^" when left.IsScalar && right.IsScalar => Apply(".^", left, right),
            _ => throw new ObstacleException($"{left.Description} {symbol} {right.Description} is not worked out here"),
        };
    }

    /// <summary>A single row or column is repeated to match the other matrix.</summary>
    public Matrix Pairwise(Matrix left, Matrix right, Func<double, double, double> function, bool isLogical = false)
    {
        return budget.Make(Common(left.Rows, right.Rows), Common(left.Columns, right.Columns), ValueAt, isLogical);

        double ValueAt(int row, int column) =>
            function(left[row % left.Rows, column % left.Columns], right[row % right.Rows, column % right.Columns]);

        int Common(int ofLeft, int ofRight)
        {
            if (ofLeft != ofRight && ofLeft != 1 && ofRight != 1)
                throw new ObstacleException($"{left.Description} does not match {right.Description}");
            return ofLeft == 1 ? ofRight : ofLeft;
        }
    }

    public Matrix Range(double first, double step, double limit)
    {
        double steps = step == 0 ? -1 : Math.Floor((limit - first) / step + RangeTolerance);
        return budget.Make(1, Math.Max(0, steps + 1), (_, column) => first + column * step);
    }

    private Matrix Product(Matrix left, Matrix right)
    {
        budget.Spend((double)left.Count * right.Columns);
        return budget.Make(left.Rows, right.Columns, (row, column) =>
            Enumerable.Range(0, left.Columns).Sum(inner => left[row, inner] * right[inner, column])
        );
    }
}
