namespace Reliability.Core.Numerics;

/// <summary>
/// The dense tableau of a <see cref="DualSimplex"/>. Each row says how its basic variable moves with each non-basic
/// one. The columns of the basic variables hold zeros.
/// </summary>
/// <param name="structurals">The variables that no row defines, which fill a whole number of packs.</param>
/// <param name="maxRows">The most rows that will be added.</param>
internal sealed class Tableau(int structurals, int maxRows)
{
    private readonly int structurals = structurals;
    private readonly Lanes[] rows = new Lanes[maxRows];
    private readonly int[] basic = new int[maxRows];
    private readonly double[] basicValues = new double[maxRows];
    private readonly Lanes stepsToTargets = new(structurals + maxRows);

    public int RowCount { get; private set; }

    public bool IsFull => RowCount == basic.Length;

    /// <summary>The number of variables, rounded up to whole packs.</summary>
    public int Width { get; private set; } = structurals;

    public int Packs => Width / Lanes.PackSize;

    /// <summary>The basic variable of each row.</summary>
    public ReadOnlySpan<int> BasicVariables => basic.AsSpan(0, RowCount);

    public Lanes Row(int row) => InUse(rows[row]);

    /// <summary>The part of a vector that belongs to the variables there are now.</summary>
    public Lanes InUse(Lanes all) => all.Slice(0, Width);

    /// <summary>The part of a vector that belongs to the variables that the rows define.</summary>
    public Lanes OfRowVariables(Lanes all) => all.Slice(structurals, Width - structurals);

    public void Clear()
    {
        RowCount = 0;
        Width = structurals;
    }

    /// <summary>Adds a basic variable that is a linear function of the structural ones.</summary>
    public void AddRow(Lanes coefficients)
    {
        int variable = structurals + RowCount;
        if (variable == Width)
            Widen();
        if (!rows[RowCount].Exists)
            rows[RowCount] = new(structurals + rows.Length);

        Express(coefficients, rows[RowCount]);
        basic[RowCount] = variable;
        RowCount++;
    }

    /// <summary>Writes a linear function of the structural variables in terms of the non-basic ones.</summary>
    public void Express(Lanes coefficients, Lanes target)
    {
        target.Slice(0, structurals).Set(coefficients);
        OfRowVariables(target).Clear();
        for (int row = 0; row < RowCount; row++)
            Substitute(target, row);
    }

    /// <summary>Makes <paramref name="entering"/> the basic variable of a row.</summary>
    public void Pivot(int row, int entering)
    {
        Lanes pivotRow = Row(row);
        int leaving = basic[row];
        double inverse = 1 / pivotRow[entering];
        pivotRow.Set(-inverse, pivotRow);
        pivotRow[entering] = 0;
        pivotRow[leaving] = inverse;
        basic[row] = entering;

        for (int other = 0; other < RowCount; other++)
        {
            if (other != row)
                Substitute(rows[other], row);
        }
    }

    /// <summary>Rewrites <paramref name="target"/> without the basic variable of a row.</summary>
    public void Substitute(Lanes target, int row)
    {
        double coefficient = target[basic[row]];
        if (coefficient == 0)
            return;

        // Cancelling afterwards, and not before, spares the vector loop a wait for that one store.
        InUse(target).Add(coefficient, rows[row]);
        target[basic[row]] = 0;
    }

    /// <summary>Moves one non-basic variable of a point to a target, and the basic ones with it.</summary>
    public void MoveOne(Lanes point, int variable, double target)
    {
        double step = target - point[variable];
        point[variable] = target;
        for (int row = 0; row < RowCount; row++)
            point[basic[row]] += rows[row][variable] * step;
    }

    /// <summary>Moves each non-basic variable that has a target to it, and the basic ones with them.</summary>
    public void MoveAll(Lanes point, Lanes targets)
    {
        for (int row = 0; row < RowCount; row++)
            basicValues[row] = point[basic[row]];

        Lanes moving = point.Slice(0, targets.Length);
        Lanes steps = stepsToTargets.Slice(0, targets.Length);
        steps.Set(1, targets, -1, moving);
        moving.Set(targets);

        for (int row = 0; row < RowCount; row++)
            point[basic[row]] = basicValues[row] + steps.Dot(rows[row]);
    }

    private void Widen()
    {
        for (int row = 0; row < RowCount; row++)
            rows[row].Slice(Width, Lanes.PackSize).Clear();
        Width += Lanes.PackSize;
    }
}
