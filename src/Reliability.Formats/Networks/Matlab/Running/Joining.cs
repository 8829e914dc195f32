using Reliability.Formats.Networks.Matlab.Values;

namespace Reliability.Formats.Networks.Matlab.Running;

/// <summary>Joins matrices side by side and one above another, as square brackets do.</summary>
internal sealed class Joining(MatrixBudget budget)
{
    /// <summary>The row keeps the lines of its first part if that has several, as when a column is added.</summary>
    public Matrix SideBySide(List<Matrix> all, int line)
    {
        Matrix[] parts = [.. all.Where(part => part.Count > 0)];
        if (parts.Length == 0)
            return budget.Zeros(0, 0);
        if (Array.Find(parts, part => part.Rows != parts[0].Rows) is { } misfit)
        {
            Obstacle obstacle = new($"{misfit.Description} cannot stand beside {parts[0].Description}");
            throw new ObstacleException(obstacle.At(line));
        }

        Matrix joined = budget.Zeros(parts[0].Rows, parts.Sum(part => (double)part.Columns));
        int firstColumn = 0;
        foreach (Matrix part in parts)
        {
            Copy(part, joined, firstRow: 0, firstColumn);
            firstColumn += part.Columns;
        }
        joined.IsLogical = parts.All(part => part.IsLogical);
        joined.RowLines = joined.Rows == 1 ? [line] : parts[0].RowLines;
        return joined;
    }

    /// <param name="all">Each part, with the line on which it is written.</param>
    /// <param name="subject">What messages call the whole.</param>
    public Matrix Stacked(List<(Matrix Part, int Line)> all, string subject)
    {
        (Matrix Part, int Line)[] written = [.. all.Where(row => row.Part.Count > 0)];
        if (written.Length == 0)
            return budget.Zeros(0, 0);

        int usualColumns = written.CountBy(row => row.Part.Columns).MaxBy(rowsOfWidth => rowsOfWidth.Value).Key;
        (Matrix? misfit, int line) = Array.Find(written, row => row.Part.Columns != usualColumns);
        if (misfit is not null)
        {
            string cause = $"this row of {subject} has {misfit.Columns} columns, but others have {usualColumns}";
            throw new ObstacleException(new Obstacle(cause, IsBadData: true).At(line));
        }

        Matrix[] parts = [.. written.Select(row => row.Part)];
        Matrix joined = budget.Zeros(parts.Sum(part => (double)part.Rows), usualColumns);
        int firstRow = 0;
        foreach (Matrix part in parts)
        {
            Copy(part, joined, firstRow, firstColumn: 0);
            firstRow += part.Rows;
        }
        joined.IsLogical = parts.All(part => part.IsLogical);
        joined.RowLines = [.. parts.SelectMany(part => Enumerable.Range(0, part.Rows).Select(part.LineOf))];
        return joined;
    }

    public static void Copy(Matrix part, Matrix whole, int firstRow, int firstColumn)
    {
        for (int row = 0; row < part.Rows; row++)
        {
            for (int column = 0; column < part.Columns; column++)
                whole[firstRow + row, firstColumn + column] = part[row, column];
        }
    }
}
