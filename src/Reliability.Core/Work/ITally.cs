namespace Reliability.Core.Work;

/// <summary>What a block of a job returns: small, and the same however the job is cut into blocks, but for rounding.</summary>
internal interface ITally<TSelf>
    where TSelf : ITally<TSelf>
{
    /// <summary>Adds the tally of the items that follow this one's.</summary>
    void Merge(TSelf later);

    void Write(BinaryWriter writer);

    static abstract TSelf Read(BinaryReader reader);
}
