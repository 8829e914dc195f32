using System.Reflection;
using System.Reflection.Emit;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.DurableTask;
using Reliability.Emulator.Worker;
using Forward = System.Func<object?, Microsoft.Azure.WebJobs.Binder, System.Threading.Tasks.Task<object?>>;

namespace Reliability.Emulator.Hosting;

/// <summary>The class in which the WebJobs extensions find their functions, generated from the worker's metadata.</summary>
/// <remarks>
/// Each function gets a method such as this one, and a field that holds its delegate:
/// <code>public static Task Nightly([TimerTrigger("%NightlySchedule%")] TimerInfo timer, Binder binder) => forwardNightly(timer, binder);</code>
/// </remarks>
internal sealed class FunctionStubs : ITypeLocator
{
    private readonly Type stubs;

    public FunctionStubs(IReadOnlyList<FunctionDefinition> functions, Func<FunctionDefinition, Forward> forwarder)
    {
        // The Functions host gives its class this name, and Event Grid subscriptions address a function by it.
        TypeBuilder type = AssemblyBuilder
            .DefineDynamicAssembly(new AssemblyName("Host"), AssemblyBuilderAccess.Run)
            .DefineDynamicModule("Host")
            .DefineType("Host.Functions", TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed);
        foreach (FunctionDefinition function in functions)
            Define(type, function);

        stubs = type.CreateType();
        foreach (FunctionDefinition function in functions)
            stubs.GetField(FieldName(function))!.SetValue(null, forwarder(function));
    }

    public IReadOnlyList<Type> GetTypes() => [stubs];

    private static string FieldName(FunctionDefinition function) => $"forward{function.Name}";

    private static void Define(TypeBuilder type, FunctionDefinition function)
    {
        Binding trigger = function.Trigger;
        (Type argument, Type result, CustomAttributeBuilder? attribute) = Signature(trigger);

        MethodBuilder method = type.DefineMethod(
            function.Name,
            MethodAttributes.Public | MethodAttributes.Static,
            result,
            [argument, typeof(Microsoft.Azure.WebJobs.Binder)]
        );
        method.SetCustomAttribute(Attribute<FunctionNameAttribute>([function.Name]));
        ParameterBuilder parameter = method.DefineParameter(1, ParameterAttributes.None, trigger.Name);
        method.DefineParameter(2, ParameterAttributes.None, "_binder");
        if (attribute is null)
            method.SetCustomAttribute(Attribute<NoAutomaticTriggerAttribute>([]));
        else
            parameter.SetCustomAttribute(attribute);

        ILGenerator body = method.GetILGenerator();
        body.Emit(
            OpCodes.Ldsfld,
            type.DefineField(FieldName(function), typeof(Forward), FieldAttributes.Public | FieldAttributes.Static)
        );
        body.Emit(OpCodes.Ldarg_0);
        body.Emit(OpCodes.Ldarg_1);
        body.Emit(OpCodes.Callvirt, typeof(Forward).GetMethod(nameof(Forward.Invoke))!);
        body.Emit(OpCodes.Ret);
    }

    // An HTTP function has no trigger attribute: the front end calls it by name.
    private static (Type Argument, Type Result, CustomAttributeBuilder? Attribute) Signature(Binding trigger) =>
        trigger.Type switch
        {
            Binding.OrchestrationTrigger => (
                typeof(string),
                typeof(Task<object>),
                Attribute<OrchestrationTriggerAttribute>([])
            ),
            Binding.ActivityTrigger => (typeof(string), typeof(Task<object>), Attribute<ActivityTriggerAttribute>([])),
            Binding.BlobTrigger => (
                typeof(ParameterBindingData),
                typeof(Task),
                Attribute<BlobTriggerAttribute>(
                    [trigger.Path],
                    (nameof(BlobTriggerAttribute.Source), BlobTriggerSource.EventGrid)
                )
            ),
            Binding.TimerTrigger => (
                typeof(TimerInfo),
                typeof(Task),
                Attribute<TimerTriggerAttribute>(
                    [trigger.Schedule],
                    (nameof(TimerTriggerAttribute.RunOnStartup), trigger.RunOnStartup)
                )
            ),
            Binding.HttpTrigger => (typeof(HttpContext), typeof(Task), null),
            _ => throw new ArgumentOutOfRangeException(nameof(trigger), trigger.Type, "Not a supported trigger."),
        };

    private static CustomAttributeBuilder Attribute<T>(
        object[] arguments,
        params (string Name, object Value)[] properties
    )
        where T : Attribute =>
        new(
            typeof(T).GetConstructor(Type.GetTypeArray(arguments))!,
            arguments,
            [.. properties.Select(property => typeof(T).GetProperty(property.Name)!)],
            [.. properties.Select(property => property.Value)]
        );
}
