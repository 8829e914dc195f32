namespace Reliability.Cli.Terminal;

/// <summary>Prints warnings in the one form that every command gives them.</summary>
internal static class Warnings
{
    public static void Print(TextWriter writer, params IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
            writer.WriteLine($"Warning: {warning}");
    }
}
