using System.Text.Json;
using Microsoft.Extensions.Configuration;
using Reliability.Emulator.Diagnostics;

namespace Reliability.Emulator.Worker;

/// <summary>A built function app, as the files beside its assembly describe it.</summary>
internal sealed record FunctionApp(
    string Assembly,
    IConfiguration HostJson,
    IReadOnlyList<FunctionDefinition> Functions
)
{
    public string Folder => Path.GetDirectoryName(Assembly)!;

    public static FunctionApp Read(string assembly)
    {
        if (!File.Exists(assembly))
            throw new EmulatorException($"There is no worker at {assembly}.");

        IConfiguration hostJson = new ConfigurationBuilder().AddJsonFile(Beside(assembly, "host.json")).Build();
        string metadata = File.ReadAllText(Beside(assembly, "functions.metadata"));
        FunctionDefinition[] functions = JsonSerializer.Deserialize<FunctionDefinition[]>(
            metadata,
            JsonSerializerOptions.Web
        )!;
        foreach (FunctionDefinition function in functions)
        {
            if (function.Bindings.FirstOrDefault(binding => !binding.IsSupported) is { } unknown)
                throw new EmulatorException(
                    $"Function {function.Name} has a binding that the emulator does not support: {unknown.Name}, of type {unknown.Type}. See docs/emulator.md."
                );
        }
        return new FunctionApp(assembly, hostJson, functions);
    }

    private static string Beside(string assembly, string name)
    {
        string path = Path.Combine(Path.GetDirectoryName(assembly)!, name);
        return File.Exists(path)
            ? path
            : throw new EmulatorException($"{assembly} is not a built function app: there is no {name} beside it.");
    }
}
