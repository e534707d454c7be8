using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>The first six are named as their methods are.</summary>
internal enum HookKind
{
    Validate,
    Run,
    OnExecuted,
    OnError,
    OnSelected,
    OnDeselected,
    Changed,
    Button,
}

/// <summary>What a hook can be passed, in the order that parameters must keep.</summary>
internal enum HookParameter
{
    Props,
    Arguments,

    /// <summary>The result, the exception, the new value or the click count.</summary>
    Value,

    Token,
}

internal enum HookTask
{
    None,
    Task,
    ValueTask,
}

/// <summary>Whether a <c>Run</c> returns a sequence that does its work only as it is read.</summary>
internal enum HookItems
{
    None,
    Lazy,
    AsyncIterator,
}

/// <summary>Why a hook is not called.</summary>
internal enum HookFault
{
    None,

    /// <summary>The compiler has its own error here: a type does not exist.</summary>
    DoesNotCompile,

    Overloaded,
    AsyncVoid,
    Generic,
    WrongReturnType,
    WrongParameter,

    /// <summary>It cannot take the result of the command's <c>Run</c>, or the value of its argument.</summary>
    WrongValueType,
}

/// <summary>A hook or a button's method.</summary>
/// <param name="Kind">Which hook it is.</param>
/// <param name="Name">Its name.</param>
/// <param name="Method">Its method; for a base in another project, the generated one that stands for it.</param>
internal sealed record HookInfo(HookKind Kind, string Name, IMethodSymbol Method)
{
    public ImmutableArray<HookParameter> Parameters { get; init; } = ImmutableArray<HookParameter>.Empty;

    /// <summary>The type of its <see cref="HookParameter.Value"/> parameter, if it has one.</summary>
    public TypeUse? ValueType { get; init; }

    public HookTask Task { get; init; }

    public HookItems Items { get; init; }

    public bool IsAsync => Task != HookTask.None || Items == HookItems.AsyncIterator;

    /// <summary>What it returns, unwrapped from a task; null for nothing.</summary>
    public TypeUse? Result { get; init; }

    public HookFault Fault { get; init; }

    /// <summary>The index of the parameter at fault, or -1.</summary>
    public int FaultyParameter { get; init; } = -1;

    public INamedTypeSymbol Owner => Method.ContainingType;
}

/// <summary>What a hook is: its name, and what it may take and return.</summary>
internal static class Hooks
{
    private const string ChangedPrefix = "On";
    private const string ChangedSuffix = "Changed";

    public static HookKind? LifecycleKind(string name) => name switch
    {
        nameof(HookKind.Validate) => HookKind.Validate,
        nameof(HookKind.Run) => HookKind.Run,
        nameof(HookKind.OnExecuted) => HookKind.OnExecuted,
        nameof(HookKind.OnError) => HookKind.OnError,
        nameof(HookKind.OnSelected) => HookKind.OnSelected,
        nameof(HookKind.OnDeselected) => HookKind.OnDeselected,
        _ => null,
    };

    public static string ChangedHookOf(string argument) => ChangedPrefix + argument + ChangedSuffix;

    /// <summary>The Name in <c>OnNameChanged</c>, or null for a method of another form.</summary>
    public static string? ChangedArgument(string method) =>
        method.Length > ChangedPrefix.Length + ChangedSuffix.Length
        && method.StartsWith(ChangedPrefix, StringComparison.Ordinal) && method.EndsWith(ChangedSuffix, StringComparison.Ordinal)
            ? method[ChangedPrefix.Length..^ChangedSuffix.Length]
            : null;

    public static bool MayBeAsync(this HookKind kind) => kind is <= HookKind.OnError or HookKind.Button;

    /// <summary>Whether the hook is part of a run, and so decides whether its command is async.</summary>
    public static bool IsPartOfRun(this HookKind kind) => kind <= HookKind.OnError;

    public static bool Takes(this HookKind kind, HookParameter parameter) => parameter switch
    {
        HookParameter.Arguments => kind.IsPartOfRun(),
        HookParameter.Value => kind is HookKind.OnExecuted or HookKind.OnError or HookKind.Changed or HookKind.Button,
        HookParameter.Token => kind.MayBeAsync(),
        _ => true,
    };
}
