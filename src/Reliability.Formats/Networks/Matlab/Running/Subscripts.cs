using Reliability.Formats.Networks.Matlab.Values;
using static System.FormattableString;

namespace Reliability.Formats.Networks.Matlab.Running;

/// <summary>Reads, sets and deletes the parts of a matrix that one or two subscripts choose.</summary>
/// <remarks>A null subscript is a colon, which chooses everything.</remarks>
internal sealed class Subscripts(MatrixBudget budget)
{
    public Matrix Read(Matrix source, Matrix?[] subscripts) =>
        subscripts.Length switch
        {
            1 => ReadElements(source, subscripts[0]),
            2 => ReadBlock(source, Existing(subscripts[0], source.Rows), Existing(subscripts[1], source.Columns)),
            _ => throw WrongCount(),
        };

    /// <summary>The matrix after the change, grown if need be. It is the same object unless that is shared.</summary>
    public Matrix Set(Matrix target, Matrix?[] subscripts, Matrix values)
    {
        Matrix changed = subscripts.Length switch
        {
            1 => SetElements(target, Positions(subscripts[0], target.Count), values),
            2 => SetBlock(target, subscripts[0], subscripts[1], values),
            _ => throw WrongCount(),
        };
        changed.IsLogical = values.IsLogical && (target.IsLogical || target.Count == 0);
        return changed;
    }

    public Matrix Delete(Matrix target, Matrix?[] subscripts)
    {
        int[] rows = Existing(null, target.Rows);
        int[] columns = Existing(null, target.Columns);
        return subscripts switch
        {
            [var chosen, null] => ReadBlock(target, Without(rows, chosen), columns),
            [null, var chosen] => ReadBlock(target, rows, Without(columns, chosen)),
            [{ } chosen] when target.Rows == 1 => ReadBlock(target, rows, Without(columns, chosen)),
            [{ } chosen] when target.Columns == 1 => ReadBlock(target, Without(rows, chosen), columns),
            _ => throw new ObstacleException("only whole rows or columns are deleted here"),
        };

        int[] Without(int[] all, Matrix? chosen) => [.. all.Except(Existing(chosen, all.Length))];
    }

    private static ObstacleException WrongCount() => new("only one or two subscripts are worked out here");

    private static ObstacleException Misfit(Matrix values, string room) =>
        new($"{values.Description} does not fit into {room}");

    private static int PositionOf(double subscript)
    {
        if (subscript is not (>= 1 and <= int.MaxValue) || !double.IsInteger(subscript))
            throw new ObstacleException(Invariant($"{subscript} cannot be a subscript"));
        return (int)subscript - 1;
    }

    private static int Extent(int[] positions) => positions.Length == 0 ? 0 : positions.Max() + 1;

    /// <summary>The positions that a subscript chooses, counted from 0.</summary>
    private int[] Positions(Matrix? subscript, int size)
    {
        budget.Spend(subscript?.Count ?? size);
        if (subscript is null)
            return [.. Enumerable.Range(0, size)];
        if (subscript.IsLogical)
            return [.. Enumerable.Range(0, subscript.Count).Where(index => subscript[index] != 0)];
        return [.. subscript.Elements.Select(PositionOf)];
    }

    private int[] Existing(Matrix? subscript, int size)
    {
        int[] positions = Positions(subscript, size);
        if (Extent(positions) > size)
            throw new ObstacleException($"the subscript {Extent(positions)} is past the end, which is at {size}");
        return positions;
    }

    private Matrix ReadBlock(Matrix source, int[] rows, int[] columns)
    {
        Matrix block = budget.Make(
            rows.Length,
            columns.Length,
            (i, j) => source[rows[i], columns[j]],
            source.IsLogical
        );
        block.RowLines = Array.ConvertAll(rows, source.LineOf);
        return block;
    }

    /// <summary>
    /// Elements of a vector lie as that vector does. Otherwise they take the shape of their subscript.
    /// </summary>
    private Matrix ReadElements(Matrix source, Matrix? subscript)
    {
        double[] values = Array.ConvertAll(Existing(subscript, source.Count), index => source[index]);
        if (subscript is null)
            return budget.Vector(values, isRow: false, source.IsLogical);
        if (subscript.IsVector && source.IsVector && !source.IsScalar)
            return budget.Vector(values, isRow: source.Rows == 1, source.IsLogical);
        if (subscript.IsLogical)
            return budget.Vector(values, isRow: subscript.Rows == 1, source.IsLogical);
        return budget.Make(
            subscript.Rows,
            subscript.Columns,
            (i, j) => values[j * subscript.Rows + i],
            source.IsLogical
        );
    }

    private Matrix SetElements(Matrix target, int[] positions, Matrix values)
    {
        if (!values.IsScalar && values.Count != positions.Length)
            throw Misfit(values, $"{positions.Length} elements");

        int extent = Extent(positions);
        Matrix changed = (extent > target.Count, target.Rows, target.Columns) switch
        {
            (false, _, _) => Writable(target, 0, 0),
            (true, <= 1, _) => Writable(target, 1, extent),
            (true, _, 1) => Writable(target, extent, 1),
            _ => throw new ObstacleException($"{target.Description} has no element {extent}"),
        };
        for (int i = 0; i < positions.Length; i++)
            changed[positions[i]] = values[i % values.Count];
        return changed;
    }

    private Matrix SetBlock(Matrix target, Matrix? rowSubscript, Matrix? columnSubscript, Matrix values)
    {
        // In a matrix that is still empty, a colon takes its length from the values.
        bool isNew = target is { Rows: 0, Columns: 0 };
        int[] rows = Positions(rowSubscript, isNew ? LengthBeside(columnSubscript, values.Rows) : target.Rows);
        int[] columns = Positions(columnSubscript, isNew ? LengthBeside(rowSubscript, values.Columns) : target.Columns);
        double count = (double)rows.Length * columns.Length;
        budget.Spend(count);

        bool hasSameShape = values.Rows == rows.Length && values.Columns == columns.Length;
        bool bothAreVectors = values.IsVector && (rows.Length == 1 || columns.Length == 1);
        bool liesOtherWay = (bothAreVectors || count == 0) && values.Count == count;
        if (!values.IsScalar && !hasSameShape && !liesOtherWay)
            throw Misfit(values, $"{rows.Length} by {columns.Length} elements");

        Matrix changed = Writable(target, Extent(rows), Extent(columns));
        for (int j = 0; j < columns.Length; j++)
        {
            for (int i = 0; i < rows.Length; i++)
                changed[rows[i], columns[j]] = values[(j * rows.Length + i) % values.Count];
        }
        return changed;

        int LengthBeside(Matrix? other, int length) => other is { IsScalar: true } ? values.Count : length;
    }

    /// <summary>The matrix or a copy of it, which has no other name and is at least so large.</summary>
    private Matrix Writable(Matrix target, int leastRows, int leastColumns)
    {
        if (!target.IsShared && leastRows <= target.Rows && leastColumns <= target.Columns)
            return target;

        Matrix copy = budget.Zeros(Math.Max(leastRows, target.Rows), Math.Max(leastColumns, target.Columns));
        Joining.Copy(target, copy, firstRow: 0, firstColumn: 0);
        copy.RowLines = new int[copy.Rows];
        target.RowLines?.CopyTo(copy.RowLines, 0);
        return copy;
    }
}
