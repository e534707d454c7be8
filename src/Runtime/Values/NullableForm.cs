using CommandRunner.CompilerServices;

namespace CommandRunner;

/// <summary>Passes values on to the form of the underlying type. Whether null is allowed is the argument's concern.</summary>
internal sealed class NullableForm<T>(ValueForm<T> inner) : ValueForm<T?>
    where T : struct
{
    internal override JsonKind JsonKind => inner.JsonKind;

    internal override bool HasText => inner.HasText;

    internal override IReadOnlyList<string>? Parts => inner.Parts;

    internal override string? JsonPattern => inner.JsonPattern;

    internal override bool CombinesMembers => inner.CombinesMembers;

    internal override DropdownOption<T?>[]? Members =>
        inner.Members is { } members ? Array.ConvertAll(members, member => new DropdownOption<T?>(member.Name, member.Value)) : null;

    internal override string Describe(ArgumentSchema schema) => inner.Describe(schema);

    internal override string? Format(T? value) => value is { } present ? inner.Format(present) : null;

    internal override bool Allows(T? value, ArgumentSchema schema) => value is not { } present || inner.Allows(present, schema);

    internal override (string? Min, string? Max) Range(ArgumentSchema schema) => inner.Range(schema);

    internal override bool TryParse(string text, out T? value) => Lift(inner.TryParse(text, out var parsed), parsed, out value);

    internal override bool TryConvert(object input, out T? value) => Lift(inner.TryConvert(input, out var converted), converted, out value);

    internal override bool TryCommit(object input, ArgumentSchema schema, out T? value) =>
        Lift(inner.TryCommit(input, schema, out var committed), committed, out value);

    private static bool Lift(bool succeeded, T result, out T? value)
    {
        value = succeeded ? result : null;
        return succeeded;
    }
}
