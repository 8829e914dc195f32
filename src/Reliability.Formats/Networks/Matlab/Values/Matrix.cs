namespace Reliability.Formats.Networks.Matlab.Values;

/// <summary>Real numbers in rows and columns, which count from 0 here.</summary>
/// <param name="rows">How many rows it has.</param>
/// <param name="columns">How many columns.</param>
/// <param name="values">The numbers, row by row.</param>
internal sealed class Matrix(int rows, int columns, double[] values) : MatlabValue
{
    public int Rows => rows;

    public int Columns => columns;

    public int Count => values.Length;

    public bool IsScalar => Count == 1;

    public bool IsVector => rows == 1 || columns == 1;

    /// <summary>Whether it holds truths, which as a subscript choose elements instead of numbering them.</summary>
    public bool IsLogical { get; set; }

    public bool IsShared { get; private set; }

    /// <summary>The line on which each row was written, or 0 for a row that code made. Null if code made all.</summary>
    public int[]? RowLines { get; set; }

    public override string Description => $"a {rows} by {columns} matrix";

    /// <summary>The numbers down each column in turn.</summary>
    public IEnumerable<double> Elements => Enumerable.Range(0, Count).Select(index => this[index]);

    public double this[int row, int column]
    {
        get => values[row * columns + column];
        set => values[row * columns + column] = value;
    }

    /// <summary>MATLAB numbers the elements down each column in turn.</summary>
    public double this[int index]
    {
        get => this[index % rows, index / rows];
        set => this[index % rows, index / rows] = value;
    }

    public static Matrix Of(double value) => new(1, 1, [value]);

    public static Matrix Of(bool truth) => new(1, 1, [truth ? 1 : 0]) { IsLogical = true };

    public int LineOf(int row) => RowLines?[row] ?? 0;

    /// <exception cref="ObstacleException">It is not one number.</exception>
    public double AsScalar() =>
        IsScalar ? values[0] : throw new ObstacleException($"{Description} stands where one number is needed");

    public override void Share() => IsShared = true;

    public override Matrix AsMatrix() => this;
}
