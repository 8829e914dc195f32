using System.Reflection;
using Xunit.Sdk;
using Xunit.v3;

namespace Reliability.Tests.Support;

/// <summary>
/// Like <see cref="InlineDataAttribute"/>, for a row of a theory that is a <see cref="LongCheckAttribute"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class LongCheckDataAttribute(params object?[] values) : DataAttribute
{
    public override ValueTask<IReadOnlyCollection<ITheoryDataRow>> GetData(
        MethodInfo testMethod,
        DisposalTracker disposalTracker
    ) => new([LongCheckAttribute.Row(isLong: true, values)]);

    // A filter sees a row's traits only if the rows are listed before the tests run.
    public override bool SupportsDiscoveryEnumeration() => true;
}
