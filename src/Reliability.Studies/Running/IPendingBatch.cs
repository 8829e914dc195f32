namespace Reliability.Studies.Running;

/// <summary>A batch that a <see cref="SteppedStudy"/> is waiting for, with its tallies as bytes.</summary>
internal interface IPendingBatch
{
    int Count { get; }

    double WorkPerItem { get; }

    /// <summary>Runs some of the items, counted from the batch's first. Safe to call from several threads.</summary>
    byte[] Run(int offset, int count);

    byte[] Merge(IEnumerable<byte[]> tallies);

    /// <summary>Shows the workflow a tally of the items so far, so that it can report progress.</summary>
    void Show(byte[] tally);

    /// <summary>Lets the workflow go on.</summary>
    void Complete(byte[] tally);
}
