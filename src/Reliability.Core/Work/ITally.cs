namespace Reliability.Core.Work;

/// <summary>
/// What a block of a job returns. It is small, and it is the same however the job is cut into blocks, but for rounding.
/// </summary>
internal interface ITally
{
    /// <summary>Adds the tally of the items that follow this one's. The two are of one type.</summary>
    void Merge(ITally later);

    void Write(BinaryWriter writer);

    /// <summary>Fills an empty tally with what a tally of the same job wrote.</summary>
    void Read(BinaryReader reader);
}

/// <inheritdoc />
internal interface ITally<in TSelf> : ITally
    where TSelf : ITally<TSelf>
{
    /// <summary>Adds the tally of the items that follow this one's.</summary>
    void Merge(TSelf later);

    void ITally.Merge(ITally later) => Merge((TSelf)later);
}
