using CommandRunner.Reading;

namespace CommandRunner.Generators.Model;

/// <summary>Everything that is written for one command. Names are escaped, and types and constants are C# text.</summary>
/// <param name="Type">Its class.</param>
/// <param name="RecordAccess">The record's modifier: public or internal.</param>
/// <param name="Arguments">Its arguments and buttons, inherited ones included, in layout order.</param>
/// <param name="Hooks">The hooks that can be called.</param>
/// <param name="Definition">Null for a base, and for a command that cannot run.</param>
/// <param name="Defaults">The initializers that need their files' usings.</param>
/// <param name="Role">Whether commands may derive from it.</param>
/// <param name="RunnableBases">The runnable commands of this project that it derives from.</param>
/// <param name="UsesObsoleteErrors">Whether it has members that only obsolete code may use.</param>
internal sealed record CommandModel(
    TypeModel Type,
    string RecordAccess,
    EquatableArray<ArgumentModel> Arguments,
    EquatableArray<HookModel> Hooks,
    DefinitionModel? Definition,
    EquatableArray<DefaultsFileModel> Defaults,
    BaseRole Role,
    EquatableArray<string> RunnableBases,
    bool UsesObsoleteErrors)
{
    /// <summary>Whether a method of the class says when one of its arguments is shown.</summary>
    public bool HasConditions { get; init; }

    /// <summary>Whether the user declares a part of the record, which is then not all generated.</summary>
    public bool HasOwnRecordPart { get; init; }

    /// <summary>Whether <see cref="Defaults"/> become members of the record, and not of the class.</summary>
    public bool HasInitializersInRecord { get; init; }
}

internal enum BaseRole
{
    Never,

    /// <summary>A runnable command, which is a base only if another command of the project derives from it.</summary>
    IfDerivedFrom,

    Always,
}

/// <summary>What makes a command runnable.</summary>
/// <param name="Entry">What a catalog needs of it.</param>
/// <param name="Options">The assignments that fill in its schema.</param>
/// <param name="Services">An expression for each constructor parameter.</param>
/// <param name="UnusableRequired">The required properties that are faulty arguments, but must be set all the same.</param>
internal sealed record DefinitionModel(CatalogEntryModel Entry, EquatableArray<string> Options, EquatableArray<string> Services, EquatableArray<string> UnusableRequired);

/// <summary>A method to call.</summary>
/// <param name="Kind">Which hook it is.</param>
/// <param name="Name">Its name, not escaped.</param>
/// <param name="Origin">Where it is declared.</param>
/// <param name="IsStatic">Whether it is static.</param>
/// <param name="Parameters">What it takes.</param>
/// <param name="Task">What kind of task it returns.</param>
/// <param name="ReturnsValue">Whether it gives a value, in a task or not.</param>
/// <param name="ValueCast">The type that a result is cast back to, where the definition cannot show it.</param>
/// <param name="Signature">What a stand-in for it needs; null if it gets none.</param>
internal sealed record HookModel(
    HookKind Kind,
    string Name,
    Origin Origin,
    bool IsStatic,
    EquatableArray<HookParameterModel> Parameters,
    HookTask Task,
    bool ReturnsValue,
    string? ValueCast,
    HookSignature? Signature)
{
    public HookItems Items { get; init; }

    public bool IsAsync => Task != HookTask.None || Items == HookItems.AsyncIterator;
}

internal readonly record struct HookParameterModel(HookParameter Role);

internal sealed record HookSignature(string ReturnType, string? ValueType, bool ShowsInternalType);

internal enum Origin
{
    Own,

    /// <summary>A base that is a command, reached through its stand-ins.</summary>
    CommandBase,

    PlainBase,
}
