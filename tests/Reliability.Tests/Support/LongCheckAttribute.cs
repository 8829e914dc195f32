using Xunit.v3;

namespace Reliability.Tests.Support;

/// <summary>
/// Marks a test that takes too long for a plain <c>dotnet test</c>, which leaves it out.
/// <c>dotnet test --filter Category=Long</c> runs these, and so does CI.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class LongCheckAttribute : Attribute, ITraitAttribute
{
    // The project file's default filter names these too.
    private const string TraitName = "Category";
    private const string TraitValue = "Long";

    /// <summary>A row for <see cref="MemberDataAttribute"/> that may be a long check.</summary>
    public static ITheoryDataRow Row(bool isLong, params object?[] values)
    {
        TheoryDataRow row = new(values);
        return isLong ? row.WithTrait(TraitName, TraitValue) : row;
    }

    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new(TraitName, TraitValue)];
}
