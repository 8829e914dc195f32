using static System.FormattableString;

namespace Reliability.Formats.Networks.Matlab.Values;

/// <summary>
/// Makes every matrix of one file, and counts their numbers. There are no loops, so that bounds both memory and time.
/// </summary>
/// <param name="fileLength">The size of the file, in bytes or characters. A larger case may compute more.</param>
internal sealed class MatrixBudget(long fileLength)
{
    private const long LeastNumbers = 10_000_000;
    private const long MostNumbers = 100_000_000;
    private const long NumbersPerByte = 10;

    // Numbers that are written out are never past the limit, since each takes a character at least.
    private readonly long limit = Math.Max(
        fileLength,
        Math.Min(MostNumbers, LeastNumbers + NumbersPerByte * fileLength)
    );
    private double spent;

    /// <exception cref="ObstacleException">The budget does not allow so many more numbers.</exception>
    public void Spend(double numbers)
    {
        if (!(spent + numbers <= limit))
            throw new ObstacleException(Invariant($"this takes more than the limit of {limit:N0} numbers in all"));
        spent += numbers;
    }

    /// <summary>A matrix of zeros. An empty one costs as much as its longer side, over which loops still run.</summary>
    public Matrix Zeros(double rows, double columns)
    {
        Spend(Math.Max(1, rows) * Math.Max(1, columns));
        return new Matrix((int)rows, (int)columns, new double[(int)(rows * columns)]);
    }

    public Matrix Make(double rows, double columns, Func<int, int, double> valueAt, bool isLogical = false)
    {
        Matrix matrix = Zeros(rows, columns);
        matrix.IsLogical = isLogical;
        for (int row = 0; row < matrix.Rows; row++)
        {
            for (int column = 0; column < matrix.Columns; column++)
                matrix[row, column] = valueAt(row, column);
        }
        return matrix;
    }

    public Matrix Map(Matrix source, Func<double, double> function, bool isLogical = false) =>
        Make(source.Rows, source.Columns, (row, column) => function(source[row, column]), isLogical);

    public Matrix Vector(IReadOnlyList<double> values, bool isRow, bool isLogical = false) =>
        Make(isRow ? 1 : values.Count, isRow ? values.Count : 1, (row, column) => values[row + column], isLogical);
}
