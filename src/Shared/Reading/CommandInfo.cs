using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>Why a class marked as a command is not one.</summary>
internal enum CommandFault
{
    None,

    /// <summary>The compiler has its own error here: the declaration is half typed, or repeated.</summary>
    DoesNotCompile,

    NotPartial,
    FileLocal,

    /// <summary>The class, or a member of it, is named <c>ArgumentResult</c> and is not a part of the record.</summary>
    RecordNameTaken,

    Static,
    Generic,
    Private,

    /// <summary>The class, or a member of it, is named <c>Definition</c>, or takes one of the hidden names.</summary>
    DefinitionNameTaken,

    NoUsableConstructor,

    /// <summary>The type of a constructor parameter does not exist, as the compiler says, or another generator makes it.</summary>
    UnresolvedService,

    /// <summary>A <c>required</c> member is not an argument, so nothing could give it a value.</summary>
    RequiredMember,

    /// <summary>It derives from a runnable command in another project, which shows nothing for it to inherit.</summary>
    RunnableBaseElsewhere,
}

/// <summary>A command as the generator and the analyzers both see it: with what it inherits, and with its faults.</summary>
/// <param name="Header">Its attribute.</param>
/// <param name="Arguments">Its arguments and buttons, inherited and faulty ones included, in layout order.</param>
/// <param name="Hooks">The hooks that apply, inherited and faulty ones included.</param>
internal sealed record CommandInfo(CommandHeader Header, IReadOnlyList<ArgumentInfo> Arguments, IReadOnlyList<HookInfo> Hooks)
{
    public INamedTypeSymbol Type => Header.Type;

    /// <summary>The arguments and buttons that the class itself declares, in declaration order.</summary>
    public IReadOnlyList<ArgumentInfo> Declared { get; init; } = [];

    /// <summary>The commands that it derives from, nearest first.</summary>
    public IReadOnlyList<INamedTypeSymbol> Bases { get; init; } = [];

    public IMethodSymbol? Constructor { get; init; }

    public CommandFault Fault { get; init; }

    /// <summary>The member or base that causes <see cref="Fault"/>, where one does.</summary>
    public ISymbol? FaultySymbol { get; init; }

    public HookInfo? Run => Hook(nameof(HookKind.Run));

    public bool IsAsync => Hooks.Any(hook => hook.Kind.IsPartOfRun() && hook is { Fault: HookFault.None, IsAsync: true });

    /// <summary>Whether it gets its record. A faulty command does where it can, so that its hooks get no second error.</summary>
    public bool HasRecord => Fault is CommandFault.None or > CommandFault.RecordNameTaken;

    /// <summary>Whether it gets a definition, and so a place in catalogs.</summary>
    public bool IsRunnable => Fault == CommandFault.None && !Header.IsBase;

    /// <summary>The argument that a record's positional parameter stands for. It gets the value, where any other parameter gets a service.</summary>
    public ArgumentInfo? ArgumentPassedAs(IParameterSymbol parameter) => Type.IsRecord && parameter.ContainingSymbol.IsSame(Type.PrimaryConstructor())
        ? Arguments.FirstOrDefault(argument => argument.Name == parameter.Name && argument.IsInRecord && argument.Type!.Symbol.IsSame(parameter.Type))
        : null;

    /// <summary>Whether its <c>VisibleWhen</c> names a method that fits, or another argument that is a bool.</summary>
    public bool HasSoundCondition(ArgumentInfo argument) => argument.Placement.Condition is not null || Arguments.Any(other =>
        other.Name == argument.Placement.VisibleWhen && other.Name != argument.Name
        && other is { Fault: ArgumentFault.None, Type: { } type } && type.Symbol.Underlying().SpecialType == SpecialType.System_Boolean);

    public HookInfo? Hook(string name) => Hooks.FirstOrDefault(hook => hook.Name == name);
}
