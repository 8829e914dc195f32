namespace Reliability.Core.Work;

/// <summary>What a <see cref="WorkMeter"/> counts for each step of a simplex, by its tableau's size.</summary>
internal static class SimplexCost
{
    public static int OfNewRow(int rows, int packs) => OfPasses(rows, packs);

    public static int OfMovingAll(int rows, int packs) => OfPasses(rows + 2, packs);

    public static int OfMovingOne(int packs) => OfPasses(2, packs);

    public static int OfRankingMoves(int packs) => OfPasses(3, packs);

    public static int OfPivot(int rows, int packs) => OfPasses(rows + 1, packs);

    public static int OfDualityGap(int rows, int packs) => OfPasses(rows + 3, packs);

    /// <summary>A step that goes so many times over a row.</summary>
    private static int OfPasses(int passes, int packs) => 10 + passes * (3 + packs);

    /// <summary>Choosing one variable to move from a heap, and moving it.</summary>
    public const int OfTakingFromHeap = 100;

    public static int OfFillingHeap(int variables) => 8 * variables;
}
