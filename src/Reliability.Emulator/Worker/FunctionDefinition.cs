namespace Reliability.Emulator.Worker;

/// <summary>One entry of functions.metadata.</summary>
internal sealed record FunctionDefinition(string Name, IReadOnlyList<Binding> Bindings)
{
    public Binding Trigger => Bindings.Single(binding => binding.Type.EndsWith("Trigger", StringComparison.Ordinal));
}
