using Reliability.Formats.Networks.Matlab.Values;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.Matlab.Running;

/// <summary>The functions of MATLAB and MATPOWER that are worked out, each in the forms that cases use.</summary>
internal sealed class Functions(MatrixBudget budget, Operators operators)
{
    private const double HalfTurnDegrees = 180;

    private static readonly Dictionary<string, double> Constants = new()
    {
        ["pi"] = Math.PI,
        ["eps"] = Math.BitIncrement(1.0) - 1,
        ["nargin"] = 0,
    };

    /// <summary>With a size, each of these makes a matrix that is filled with its value.</summary>
    private static readonly Dictionary<string, double> Fillers = new(StringComparer.OrdinalIgnoreCase)
    {
        ["zeros"] = 0,
        ["ones"] = 1,
        ["false"] = 0,
        ["true"] = 1,
        ["Inf"] = double.PositiveInfinity,
        ["Infinity"] = double.PositiveInfinity,
        ["NaN"] = double.NaN,
    };

    private static readonly Dictionary<string, Func<double, double>> OfEachNumber = new()
    {
        ["abs"] = Math.Abs,
        ["sqrt"] = Math.Sqrt,
        ["exp"] = Math.Exp,
        ["log"] = Math.Log,
        ["log10"] = Math.Log10,
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["sind"] = degrees => double.SinPi(degrees / HalfTurnDegrees),
        ["cosd"] = degrees => double.CosPi(degrees / HalfTurnDegrees),
        ["tand"] = degrees => double.TanPi(degrees / HalfTurnDegrees),
        ["asin"] = Math.Asin,
        ["acos"] = Math.Acos,
        ["atan"] = Math.Atan,
        ["deg2rad"] = double.DegreesToRadians,
        ["rad2deg"] = double.RadiansToDegrees,
        ["round"] = value => Math.Round(value, MidpointRounding.AwayFromZero),
        ["floor"] = Math.Floor,
        ["ceil"] = Math.Ceiling,
        ["fix"] = Math.Truncate,
        ["double"] = value => value,
    };

    private static readonly Dictionary<string, Func<double, bool>> TestsOfEachNumber = new()
    {
        ["isinf"] = double.IsInfinity,
        ["isnan"] = double.IsNaN,
        ["isfinite"] = double.IsFinite,
        ["logical"] = Operators.IsTrue,
    };

    /// <summary>Each works on a vector, or on each column of a matrix. min and max pass over NaN.</summary>
    private static readonly Dictionary<string, Func<IEnumerable<double>, double>> OfEachColumn = new()
    {
        ["sum"] = values => values.Sum(),
        ["mean"] = values => values.DefaultIfEmpty(double.NaN).Average(),
        ["min"] = values => values.Aggregate(double.MinNumber),
        ["max"] = values => values.Aggregate(double.MaxNumber),
        ["any"] = values => values.Any(Operators.IsTrue) ? 1 : 0,
        ["all"] = values => values.All(Operators.IsTrue) ? 1 : 0,
    };

    /// <summary>These only register callbacks for an optimal power flow, and leave the data of a case alone.</summary>
    private static readonly string[] Toggles = ["toggle_dcline", "toggle_reserves", "toggle_iflims", "toggle_softlims"];

    public static ObstacleException NotKnown(string name) =>
        new($"{Spelling.Quote(name)} is not a number, nor a variable or a function that is known here");

    /// <summary>The outputs of a call, of which there may be more than are wanted.</summary>
    public MatlabValue[] Call(string name, MatlabValue[] arguments, int outputsWanted)
    {
        if (arguments is [] && ColumnNames.ByFunction.TryGetValue(name, out (string Name, int Value)[]? constants))
            return [.. constants.Select(constant => Matrix.Of(constant.Value))];
        if (name == "size" && outputsWanted == 2 && arguments is [Matrix sized])
            return [Matrix.Of(sized.Rows), Matrix.Of(sized.Columns)];

        Matrix[] matrices = [.. arguments.OfType<Matrix>()];
        MatlabValue? result = OnOtherValues(name, arguments);
        if (result is null && matrices.Length == arguments.Length)
            result = OnMatrices(name, matrices);
        if (result is not null)
            return [result];
        throw arguments is []
            ? NotKnown(name)
            : new ObstacleException($"this call of {Spelling.Quote(name)} is not run");
    }

    private static MatlabValue? OnOtherValues(string name, MatlabValue[] arguments) =>
        (name, arguments) switch
        {
            ("struct", _) => StructOf(arguments),
            ("strcmp", [MatlabValue.Text left, MatlabValue.Text right]) => Matrix.Of(left.Value == right.Value),
            ("isfield", [Struct owner, MatlabValue.Text field]) => HasField(owner, field.Value),
            ("rmfield", [Struct owner, MatlabValue.Text field]) => owner.Without([field.Value]),
            ("idx_dcline", []) => ColumnNames.OfDcLine.Aggregate(Struct.Empty, (all, next) =>
                all.With(next.Name, Matrix.Of(next.Value))
            ),
            (_, [Struct owner, MatlabValue.Text { Value: "on" }]) when Toggles.Contains(name) => owner,
            _ => null,
        };

    /// <summary>Code that was not run may or may not have made a field whose value is unknown.</summary>
    private static MatlabValue HasField(Struct owner, string name) =>
        owner[name]?.Value as MatlabValue.Unknown ?? (MatlabValue)Matrix.Of(owner[name] is not null);

    private static Struct? StructOf(MatlabValue[] arguments)
    {
        Struct made = Struct.Empty;
        foreach (MatlabValue[] pair in arguments.Chunk(2))
        {
            if (pair is not [MatlabValue.Text name, MatlabValue value])
                return null;
            made = made.With(name.Value, value);
        }
        return made;
    }

    private static double SizeOf(Matrix size) =>
        double.IsInteger(size.AsScalar()) ? Math.Max(0, size[0]) : throw new ObstacleException("a size must be whole");

    private Matrix? OnMatrices(string name, Matrix[] arguments)
    {
        if (arguments is [] && Constants.TryGetValue(name, out double constant))
            return Matrix.Of(constant);
        if (Fillers.TryGetValue(name, out double filler))
            return Filled(filler, arguments, isLogical: name.ToUpperInvariant() is "TRUE" or "FALSE");

        return (name, arguments) switch
        {
            (_, [var only]) => OnOneMatrix(name, only),
            ("size", [var sized, { IsScalar: true } side]) when side[0] == 1 => Matrix.Of(sized.Rows),
            ("size", [var sized, { IsScalar: true } side]) when side[0] == 2 => Matrix.Of(sized.Columns),
            ("min", [var left, var right]) => operators.Pairwise(left, right, double.MinNumber),
            ("max", [var left, var right]) => operators.Pairwise(left, right, double.MaxNumber),
            ("power", [var left, var right]) => operators.Apply(".^", left, right),
            ("ismember", [var sought, var set]) => Membership(sought, set),
            ("repmat", [var tile, var down, var across]) => Tiled(tile, SizeOf(down), SizeOf(across)),
            _ => null,
        };
    }

    private Matrix? OnOneMatrix(string name, Matrix argument)
    {
        if (OfEachNumber.TryGetValue(name, out Func<double, double>? function))
            return budget.Map(argument, value => Operators.RequireReal(function(value), double.IsNaN(value)));
        if (TestsOfEachNumber.TryGetValue(name, out Func<double, bool>? test))
            return budget.Map(argument, value => test(value) ? 1 : 0, isLogical: true);
        if (OfEachColumn.TryGetValue(name, out Func<IEnumerable<double>, double>? reduce))
            return Reduced(name, argument, reduce);

        return name switch
        {
            "size" => new Matrix(1, 2, [argument.Rows, argument.Columns]),
            "numel" => Matrix.Of(argument.Count),
            "length" => Matrix.Of(argument.Count == 0 ? 0 : Math.Max(argument.Rows, argument.Columns)),
            "isempty" => Matrix.Of(argument.Count == 0),
            "find" => Found(argument),
            _ => null,
        };
    }

    private Matrix? Filled(double value, Matrix[] size, bool isLogical)
    {
        (Matrix Rows, Matrix Columns)? sides = size switch
        {
            [] => (Matrix.Of(1), Matrix.Of(1)),
            [{ Count: 2 } both] => (Matrix.Of(both[0]), Matrix.Of(both[1])),
            [var side] => (side, side),
            [var rows, var columns] => (rows, columns),
            _ => null,
        };
        return sides is { } given
            ? budget.Make(SizeOf(given.Rows), SizeOf(given.Columns), (_, _) => value, isLogical)
            : null;
    }

    private Matrix? Reduced(string name, Matrix argument, Func<IEnumerable<double>, double> reduce)
    {
        bool isExtreme = name is "min" or "max";
        if (isExtreme && argument.Count == 0)
            return null;

        budget.Spend(argument.Count);
        bool isLogical = name is "any" or "all" || (isExtreme && argument.IsLogical);
        if (argument.IsVector || argument is { Rows: 0, Columns: 0 })
            return budget.Make(1, 1, (_, _) => reduce(argument.Elements), isLogical);
        return budget.Make(1, argument.Columns, (_, column) => reduce(Column(column)), isLogical);

        IEnumerable<double> Column(int column) =>
            Enumerable.Range(0, argument.Rows).Select(row => argument[row, column]);
    }

    private Matrix Found(Matrix argument)
    {
        budget.Spend(argument.Count);
        IEnumerable<int> positions = Enumerable.Range(0, argument.Count).Where(index => argument[index] != 0);
        double[] found = [.. positions.Select(index => index + 1.0)];
        bool hasNoShape = found.Length == 0 && (argument.IsScalar || argument is { Rows: 0, Columns: 0 });
        return hasNoShape ? budget.Zeros(0, 0) : budget.Vector(found, isRow: argument.Rows == 1);
    }

    private Matrix Membership(Matrix sought, Matrix set)
    {
        budget.Spend(set.Count);
        double[] members = [.. set.Elements.Where(value => !double.IsNaN(value)).Order()];
        return budget.Map(sought, value => Array.BinarySearch(members, value) >= 0 ? 1 : 0, isLogical: true);
    }

    private Matrix Tiled(Matrix tile, double down, double across) =>
        budget.Make(
            tile.Rows * down,
            tile.Columns * across,
            (i, j) => tile[i % tile.Rows, j % tile.Columns],
            tile.IsLogical
        );
}
