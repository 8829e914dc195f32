using CsCheck;

namespace Reliability.Tests.Support;

/// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
internal static class Seeded
{
    public static void Check<T>(Gen<T> cases, int count, Action<T> property)
    {
        PCG random = new(1, 2024);
        for (int i = 0; i < count; i++)
            property(cases.Generate(random, null, out _));
    }
}
