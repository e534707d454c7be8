using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: how values of one type are read, written and checked.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ValueForm<T>
{
    private protected ValueForm()
    {
    }

    internal virtual JsonKind JsonKind => JsonKind.String;

    /// <summary>False for objects, which only a workspace can name.</summary>
    internal virtual bool HasText => true;

    /// <summary>Every value, for a type that lists them.</summary>
    internal virtual DropdownOption<T>[]? Members => null;

    /// <summary>Whether members may be combined, as those of a flags enum.</summary>
    internal virtual bool CombinesMembers => false;

    /// <summary>The names of a vector's parts.</summary>
    internal virtual IReadOnlyList<string>? Parts => null;

    internal virtual string? JsonPattern => null;

    /// <summary>Whether <see cref="Copy"/> makes a new object.</summary>
    internal virtual bool IsMutable => false;

    internal virtual T Copy(T value) => value;

    /// <summary>Completes "must be ...".</summary>
    internal abstract string Describe(ArgumentSchema schema);

    internal abstract bool TryParse(string text, [MaybeNullWhen(false)] out T value);

    /// <summary>Text that <see cref="TryParse"/> reads back, or null if the value has none.</summary>
    internal abstract string? Format(T value);

    /// <summary>Takes a loosely typed value without altering it.</summary>
    internal virtual bool TryConvert(object input, [MaybeNullWhen(false)] out T value)
    {
        value = input is T typed ? typed : default;
        return input is T;
    }

    /// <summary>Takes text or a value as a form field does, bringing it into range.</summary>
    internal virtual bool TryCommit(object input, ArgumentSchema schema, [MaybeNullWhen(false)] out T value) =>
        (input is string text && HasText ? TryParse(text, out value) : TryConvert(input, out value)) && Allows(value, schema);

    internal virtual bool Allows(T value, ArgumentSchema schema) => true;

    /// <summary>The inclusive range that <see cref="Allows"/> applies, as JSON numbers.</summary>
    internal virtual (string? Min, string? Max) Range(ArgumentSchema schema) => default;
}

internal enum JsonKind
{
    String,
    Boolean,
    Integer,
    Number,
}
