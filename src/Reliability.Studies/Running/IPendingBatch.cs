namespace Reliability.Studies.Running;

/// <summary>A batch that a <see cref="SteppedStudy"/> is waiting for. Its tallies travel as bytes.</summary>
internal interface IPendingBatch
{
    /// <summary>How many items the batch has.</summary>
    int Count { get; }

    /// <summary>The counted work that each item is expected to take.</summary>
    double WorkPerItem { get; }

    /// <summary>
    /// Runs some of the items, counted from the batch's first, and returns their tally. It is safe to call from several
    /// threads.
    /// </summary>
    byte[] Run(int offset, int count);

    /// <summary>Makes one tally of several, which must come in the order of their items.</summary>
    byte[] Merge(IEnumerable<byte[]> tallies);

    /// <summary>Shows the workflow a tally of the items so far, so that it can report progress.</summary>
    void Show(byte[] tally);

    /// <summary>Hands the workflow the batch's tally, and lets it go on.</summary>
    void Complete(byte[] tally);
}
