using System.Reflection;
using System.Reflection.Emit;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.DurableTask;
using Reliability.Emulator.Configuration;
using Reliability.Emulator.Worker;
using Binder = Microsoft.Azure.WebJobs.Binder;
using Forward = System.Func<object?, Microsoft.Azure.WebJobs.Binder, System.Threading.Tasks.Task<object?>>;

namespace Reliability.Emulator.Hosting;

/// <summary>
/// The class in which the WebJobs extensions find their functions, generated from the worker's metadata.
/// </summary>
/// <remarks>
/// Each function gets a method such as this one, and a field that holds the delegate which calls the worker:
/// <code>
/// public static Task Nightly([TimerTrigger("%NightlySchedule%")] TimerInfo timer, Binder binder) =>
///     forwardNightly(timer, binder);
/// </code>
/// </remarks>
internal sealed class FunctionStubs : ITypeLocator
{
    private const TypeAttributes StaticClass = TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed;
    private const MethodAttributes StaticMethod = MethodAttributes.Public | MethodAttributes.Static;
    private const FieldAttributes StaticField = FieldAttributes.Public | FieldAttributes.Static;

    private readonly Type stubs;

    public FunctionStubs(IReadOnlyList<FunctionDefinition> functions, WorkerProcess worker)
    {
        TypeBuilder type = AssemblyBuilder
            .DefineDynamicAssembly(new AssemblyName("Host"), AssemblyBuilderAccess.Run)
            .DefineDynamicModule("Host")
            .DefineType(HostNames.FunctionsClass, StaticClass);
        foreach (FunctionDefinition function in functions)
        {
            MethodBuilder method = DeclareMethod(type, function);
            FieldBuilder field = type.DefineField(FieldName(function), typeof(Forward), StaticField);
            EmitCallOfDelegate(method, field);
        }

        stubs = type.CreateType();
        foreach (FunctionDefinition function in functions)
        {
            Forward forward = (trigger, binder) => Invocation.ForwardAsync(worker, function, trigger, binder);
            stubs.GetField(FieldName(function))!.SetValue(null, forward);
        }
    }

    public IReadOnlyList<Type> GetTypes() => [stubs];

    private static string FieldName(FunctionDefinition function) => $"forward{function.Name}";

    private static MethodBuilder DeclareMethod(TypeBuilder type, FunctionDefinition function)
    {
        Binding trigger = function.Trigger;
        (Type argument, Type result) = Signature(trigger);
        CustomAttributeBuilder? triggerAttribute = TriggerAttribute(trigger);

        MethodBuilder method = type.DefineMethod(function.Name, StaticMethod, result, [argument, typeof(Binder)]);
        method.SetCustomAttribute(Attribute<FunctionNameAttribute>([function.Name]));
        ParameterBuilder triggerParameter = method.DefineParameter(1, ParameterAttributes.None, trigger.Name);
        method.DefineParameter(2, ParameterAttributes.None, "_binder");
        if (triggerAttribute is null)
            method.SetCustomAttribute(Attribute<NoAutomaticTriggerAttribute>([]));
        else
            triggerParameter.SetCustomAttribute(triggerAttribute);
        return method;
    }

    private static void EmitCallOfDelegate(MethodBuilder method, FieldBuilder field)
    {
        ILGenerator body = method.GetILGenerator();
        body.Emit(OpCodes.Ldsfld, field);
        body.Emit(OpCodes.Ldarg_0);
        body.Emit(OpCodes.Ldarg_1);
        body.Emit(OpCodes.Callvirt, typeof(Forward).GetMethod(nameof(Forward.Invoke))!);
        body.Emit(OpCodes.Ret);
    }

    private static (Type Argument, Type Result) Signature(Binding trigger) =>
        trigger.Type switch
        {
            Binding.OrchestrationTrigger or Binding.ActivityTrigger => (typeof(string), typeof(Task<object>)),
            Binding.BlobTrigger => (typeof(ParameterBindingData), typeof(Task)),
            Binding.TimerTrigger => (typeof(TimerInfo), typeof(Task)),
            Binding.HttpTrigger => (typeof(HttpContext), typeof(Task)),
            _ => throw new ArgumentOutOfRangeException(nameof(trigger), trigger.Type, "Not a supported trigger."),
        };

    /// <summary>Null for an HTTP function, which the front end calls by name.</summary>
    private static CustomAttributeBuilder? TriggerAttribute(Binding trigger) =>
        trigger.Type switch
        {
            Binding.OrchestrationTrigger => Attribute<OrchestrationTriggerAttribute>([]),
            Binding.ActivityTrigger => Attribute<ActivityTriggerAttribute>([]),
            Binding.BlobTrigger => Attribute<BlobTriggerAttribute>(
                [trigger.Path],
                (nameof(BlobTriggerAttribute.Source), BlobTriggerSource.EventGrid)
            ),
            Binding.TimerTrigger => Attribute<TimerTriggerAttribute>(
                [trigger.Schedule],
                (nameof(TimerTriggerAttribute.RunOnStartup), trigger.RunOnStartup)
            ),
            _ => null,
        };

    private static CustomAttributeBuilder Attribute<T>(
        object[] arguments,
        params (string Name, object Value)[] properties
    )
        where T : Attribute
    {
        ConstructorInfo constructor = typeof(T).GetConstructor(Type.GetTypeArray(arguments))!;
        PropertyInfo[] namedProperties = [.. properties.Select(property => typeof(T).GetProperty(property.Name)!)];
        object[] propertyValues = [.. properties.Select(property => property.Value)];
        return new CustomAttributeBuilder(constructor, arguments, namedProperties, propertyValues);
    }
}
