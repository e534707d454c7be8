using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>Matches a method against its hook's signature, and finds its first fault.</summary>
internal static class HookReader
{
    public static HookInfo Read(HookKind kind, IMethodSymbol method, string name, Compilation compilation)
    {
        var (task, returned) = Unwrap(method.ReturnType);
        var result = returned is null ? null : new TypeUse(returned, method, compilation);
        var items = kind == HookKind.Run ? ItemsOf(method, returned, task) : HookItems.None;
        var hook = MatchParameters(new HookInfo(kind, name, method) { Task = task, Result = result, Items = items }, compilation);
        var fault = method.ContainingType.GetMembers(method.Name).Length > 1 ? HookFault.Overloaded
            : method is { IsAsync: true, ReturnsVoid: true } || method.PartialImplementationPart is { IsAsync: true, ReturnsVoid: true } ? HookFault.AsyncVoid
            : method.Arity > 0 ? HookFault.Generic
            : CheckReturn(hook) is not HookFault.None and var wrongReturn ? wrongReturn
            : hook.Fault;
        return fault == hook.Fault ? hook : hook with { Fault = fault };
    }

    /// <summary>Checks a hook's value parameter against what it would be passed: null if that is nothing.</summary>
    public static HookInfo Receiving(this HookInfo hook, TypeUse? value, Compilation compilation)
    {
        if (hook is not { Fault: HookFault.None, ValueType: { } parameter })
        {
            return hook;
        }

        var fits = value is null ? parameter.Symbol.IsRuntime("NoResult") : value.ConvertsTo(parameter, compilation);
        var fault = fits ? HookFault.None : value?.Reach == Reach.Unresolved ? HookFault.DoesNotCompile : HookFault.WrongValueType;
        return fits ? hook : hook with { Fault = fault, FaultyParameter = hook.Parameters.IndexOf(HookParameter.Value) };
    }

    private static (HookTask Task, ITypeSymbol? Result) Unwrap(ITypeSymbol returned)
    {
        const string Tasks = "System.Threading.Tasks";
        var task = returned.Is(Tasks, "Task") ? HookTask.Task : returned.Is(Tasks, "ValueTask") ? HookTask.ValueTask : HookTask.None;
        return task == HookTask.None
            ? (task, returned.SpecialType == SpecialType.System_Void ? null : returned)
            : (task, ((INamedTypeSymbol)returned).TypeArguments.FirstOrDefault());
    }

    private static HookItems ItemsOf(IMethodSymbol run, ITypeSymbol? returned, HookTask task)
    {
        const string Generic = "System.Collections.Generic";
        if (returned?.Name is "IEnumerable" or "IEnumerator")
        {
            return returned.Is(Generic, returned.Name) || returned.Is("System.Collections", returned.Name) ? HookItems.Lazy : HookItems.None;
        }

        // A stream that Run only hands on may never end. A compiled base does not show whether its Run is an iterator, and is taken for one.
        var isStream = returned.Is(Generic, "IAsyncEnumerable") || returned.Is(Generic, "IAsyncEnumerator");
        var isIterator = (run.PartialImplementationPart ?? run).IsAsync || run.Name.StartsWith(Names.Hidden, StringComparison.Ordinal);
        return isStream && isIterator && task == HookTask.None ? HookItems.AsyncIterator : HookItems.None;
    }

    private static HookFault CheckReturn(HookInfo hook)
    {
        var isRight = (hook.Task == HookTask.None || hook.Kind.MayBeAsync()) && hook.Kind switch
        {
            HookKind.Run => hook.Result?.Reach != Reach.Unusable,
            HookKind.Validate => hook.Result?.Symbol is { } type && (type.SpecialType == SpecialType.System_Boolean || type.IsRuntime("Verdict")),
            _ => hook.Result is null,
        };

        // An unresolved return type might be a task whose using is missing.
        return hook.Method.ReturnType.TypeKind == TypeKind.Error && hook.Result!.Reach == Reach.Unresolved && (!isRight || hook.Method.IsAsync) ? HookFault.DoesNotCompile
            : isRight ? HookFault.None
            : HookFault.WrongReturnType;
    }

    private static HookInfo MatchParameters(HookInfo hook, Compilation compilation)
    {
        var matched = ImmutableArray.CreateBuilder<HookParameter>(hook.Method.Parameters.Length);
        var next = HookParameter.Props;
        TypeUse? valueType = null;
        foreach (var parameter in hook.Method.Parameters)
        {
            var type = parameter.Type.IsRuntime("Props") ? null : new TypeUse(parameter.Type, parameter, compilation);
            while (next <= HookParameter.Token && !(hook.Kind.Takes(next) && Matches(next, type, hook)))
            {
                next++;
            }

            if (next > HookParameter.Token || parameter.RefKind is not (RefKind.None or RefKind.In) || type?.Reach < Reach.Hidden)
            {
                return hook with { Fault = type?.Reach == Reach.Unresolved ? HookFault.DoesNotCompile : HookFault.WrongParameter, FaultyParameter = parameter.Ordinal };
            }

            valueType = next == HookParameter.Value ? type : valueType;
            matched.Add(next++);
        }

        return hook with { Parameters = matched.MoveToImmutable(), ValueType = valueType };
    }

    /// <summary>A null type stands for <c>Props</c>.</summary>
    private static bool Matches(HookParameter slot, TypeUse? type, HookInfo hook)
    {
        if (type is null)
        {
            return slot == HookParameter.Props;
        }

        var isToken = type.Symbol.Is("System.Threading", "CancellationToken");
        return slot switch
        {
            // A generated stand-in builds the record itself, so one among its parameters is the result.
            HookParameter.Arguments => type.RecordOwner.IsSame(hook.Owner) && hook.Name == hook.Method.Name,
            HookParameter.Token => isToken,
            HookParameter.Value => hook.Kind switch
            {
                HookKind.OnError => type.Symbol.Is("System", "Exception"),
                HookKind.Button => type.Symbol.SpecialType == SpecialType.System_Int32,
                _ => !isToken,
            },
            _ => false,
        };
    }
}
