using Reliability.Formats.Networks.Matlab.Syntax;
using Reliability.Formats.Networks.Matlab.Values;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.Matlab.Running;

/// <summary>
/// Works out expressions. Each method throws an <see cref="ObstacleException"/> for one that it cannot.
/// </summary>
internal sealed class Evaluator
{
    private readonly Variables variables;
    private readonly IReadOnlySet<string> localFunctions;
    private readonly Operators operators;
    private readonly Functions functions;
    private readonly Joining joining;
    private readonly Subscripts subscripts;

    /// <summary>What "end" stands for; null outside a subscript.</summary>
    private int? last;

    public Evaluator(Variables variables, IReadOnlySet<string> localFunctions, MatrixBudget budget)
    {
        this.variables = variables;
        this.localFunctions = localFunctions;
        operators = new Operators(budget);
        functions = new Functions(budget, operators);
        joining = new Joining(budget);
        subscripts = new Subscripts(budget);
    }

    public bool Holds(Expression condition) => operators.Holds(MatrixOf(condition));

    public MatlabValue ValueOf(Expression expression) =>
        expression switch
        {
            Expression.Number number => Matrix.Of(number.Value),
            Expression.Text text => new MatlabValue.Text(text.Value),
            Expression.Opaque opaque => new MatlabValue.Opaque(opaque.Kind),
            Expression.Last when last is { } position => Matrix.Of(position),
            Expression.Unary unary => operators.Apply(unary.Operator, MatrixOf(unary.Operand)),
            Expression.Chain chain => ValueOf(chain),
            Expression.Range range => ValueOf(range),
            Expression.Brackets brackets => ValueOf(brackets),
            Expression.Reference reference => OutputsOf(reference, wanted: 1)[0],
            _ => throw new ObstacleException("a colon or \"end\" stands outside a subscript"),
        };

    /// <summary>At least so many values, which only a function can give more than one of.</summary>
    public MatlabValue[] OutputsOf(Expression expression, int wanted)
    {
        MatlabValue[] outputs = expression is Expression.Reference reference
            ? Follow(reference, wanted)
            : [ValueOf(expression)];
        return outputs.Length >= wanted
            ? outputs
            : throw new ObstacleException($"this does not give {wanted} values here");
    }

    /// <summary>A matrix after an assignment to a part of it. Null values delete that part.</summary>
    public Matrix Changed(Matrix target, List<Expression> arguments, Matrix? values)
    {
        Matrix?[] chosen = SubscriptsOf(target, arguments);
        return values is null ? subscripts.Delete(target, chosen) : subscripts.Set(target, chosen, values);
    }

    private static MatlabValue Known(MatlabValue value) =>
        value is MatlabValue.Unknown unknown ? throw new ObstacleException(unknown.Obstacle) : value;

    private Matrix MatrixOf(Expression expression) => ValueOf(expression).AsMatrix();

    private Matrix ValueOf(Expression.Range range)
    {
        double step = range.Step is null ? 1 : MatrixOf(range.Step).AsScalar();
        return operators.Range(MatrixOf(range.First).AsScalar(), step, MatrixOf(range.Limit).AsScalar());
    }

    private MatlabValue ValueOf(Expression.Chain chain)
    {
        MatlabValue value = ValueOf(chain.First);
        foreach ((string symbol, Expression? operand) in chain.Rest)
        {
            // A list of names is often written as a row and then transposed.
            if (operand is null && value is MatlabValue.Opaque)
                continue;

            Matrix left = value.AsMatrix();
            value = (symbol, operand) switch
            {
                (_, null) => operators.Apply(symbol, left),
                ("&&", _) => Matrix.Of(Operators.IsTrue(left.AsScalar()) && Holds(operand)),
                ("||", _) => Matrix.Of(Operators.IsTrue(left.AsScalar()) || Holds(operand)),
                _ => operators.Apply(symbol, left, MatrixOf(operand)),
            };
        }
        return value;
    }

    private MatlabValue ValueOf(Expression.Brackets brackets)
    {
        if (brackets.Rows is [{ Elements: [Expression.Text only] }])
            return new MatlabValue.Text(only.Value);
        if (brackets.Rows.Count > 0 && brackets.Rows.All(row => row.Elements is [Expression.Text]))
            return new MatlabValue.Opaque("rows of text");
        return joining.Stacked([.. brackets.Rows.Select(row => (ValueOf(row), row.Line))], brackets.Subject);
    }

    private Matrix ValueOf(BracketRow row)
    {
        if (row.Numbers is { } numbers)
            return new Matrix(1, numbers.Length, numbers) { RowLines = [row.Line] };

        List<Matrix> parts = [];
        try
        {
            foreach (Expression element in row.Elements)
                parts.Add(MatrixOf(element));
        }
        catch (ObstacleException failure)
        {
            throw new ObstacleException(Located(failure.Obstacle, row, column: parts.Count + 1));
        }
        return joining.SideBySide(parts, row.Line);
    }

    /// <summary>
    /// Text or a stray word among numbers is a slip in the data, which running the code would not mend.
    /// </summary>
    private static Obstacle Located(Obstacle obstacle, BracketRow row, int column)
    {
        Obstacle found = row.Elements[column - 1] switch
        {
            _ when obstacle.Line is not null => obstacle,
            Expression.Text text => new(
                $"{Spelling.Quote(text.Value)} is text, where a number is needed",
                IsBadData: true
            ),
            Expression.Reference { Steps: [] } word => new(
                $"{Spelling.Quote(word.Name)} is not a number",
                IsBadData: true
            ),
            _ => obstacle,
        };
        return found.At(row.Line, column);
    }

    private MatlabValue[] Follow(Expression.Reference reference, int wanted)
    {
        if (variables.Read(reference.Name) is not { } value)
            return Call(reference, wanted);

        foreach (Access step in reference.Steps)
            value = Follow(Known(value), step);
        value.Share();
        return [Known(value)];
    }

    private MatlabValue Follow(MatlabValue value, Access step) =>
        (value, step) switch
        {
            (Struct owner, { Field: { } name }) => owner[name]?.Value
                ?? throw new ObstacleException($"there is no field {Spelling.Quote(name)}"),
            (Matrix matrix, { Arguments: { } arguments }) => subscripts.Read(matrix, SubscriptsOf(matrix, arguments)),
            _ => throw new ObstacleException($"such a part of {value.Description} is not worked out here"),
        };

    private MatlabValue[] Call(Expression.Reference call, int wanted)
    {
        if (localFunctions.Contains(call.Name))
            throw new ObstacleException($"the file's own function {Spelling.Quote(call.Name)} is not run");

        List<Expression> arguments = call.Steps switch
        {
            [] => [],
            [{ Arguments: { } given }] when !given.Contains(new Expression.All()) => given,
            _ => throw Functions.NotKnown(call.Name),
        };
        return [.. functions.Call(call.Name, [.. arguments.Select(ValueOf)], wanted).Select(Known)];
    }

    private Matrix?[] SubscriptsOf(Matrix matrix, List<Expression> arguments)
    {
        int? outerLast = last;
        try
        {
            Matrix?[] chosen = new Matrix?[arguments.Count];
            for (int i = 0; i < chosen.Length; i++)
            {
                int side = i == 0 ? matrix.Rows : matrix.Columns;
                last = chosen.Length == 1 ? matrix.Count : side;
                chosen[i] = arguments[i] is Expression.All ? null : MatrixOf(arguments[i]);
            }
            return chosen;
        }
        finally
        {
            last = outerLast;
        }
    }
}
