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

    public bool HasHttpFunctions => Functions.Any(function => function.Trigger.Type == Binding.HttpTrigger);

    public static FunctionApp Read(string assembly)
    {
        if (!File.Exists(assembly))
            throw new EmulatorException($"There is no worker at {assembly}.");

        IConfiguration hostJson = new ConfigurationBuilder().AddJsonFile(FileBeside(assembly, "host.json")).Build();
        FunctionDefinition[] functions = ReadFunctions(FileBeside(assembly, "functions.metadata"));
        foreach (FunctionDefinition function in functions)
            RequireSupportedBindings(function);
        return new FunctionApp(assembly, hostJson, functions);
    }

    private static string FileBeside(string assembly, string name)
    {
        string path = Path.Combine(Path.GetDirectoryName(assembly)!, name);
        if (!File.Exists(path))
            throw new EmulatorException($"{assembly} is not a built function app: there is no {name} beside it.");
        return path;
    }

    private static FunctionDefinition[] ReadFunctions(string path) =>
        JsonSerializer.Deserialize<FunctionDefinition[]>(File.ReadAllText(path), JsonSerializerOptions.Web)!;

    private static void RequireSupportedBindings(FunctionDefinition function)
    {
        Binding? unsupported = function.Bindings.FirstOrDefault(binding => !binding.IsSupported);
        if (unsupported is null)
            return;

        throw new EmulatorException(
            $"Function {function.Name} has a binding that the emulator does not support: "
                + $"{unsupported.Name}, of type {unsupported.Type}. See docs/emulator.md."
        );
    }
}
