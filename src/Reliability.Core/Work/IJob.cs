namespace Reliability.Core.Work;

/// <summary>
/// Independent, numbered items of work, such as years. Any thread or machine may run any range of them.
/// </summary>
internal interface IJob<T>
    where T : ITally<T>
{
    /// <summary>The tally of no items.</summary>
    T NewTally();

    /// <summary>A pure function of the job and the range.</summary>
    /// <remarks>
    /// After an <see cref="Interruption"/> it may throw, or return the tally of its first items that are whole.
    /// </remarks>
    T Run(int first, int count);
}
