using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: an argument that has a value, with what depends on the value's type.</summary>
/// <param name="name">The property's name.</param>
/// <param name="kind">The argument's kind.</param>
/// <param name="form">How its values are read and written.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueSchema<T>(string name, ArgumentKind kind, ValueForm<T> form) : ArgumentSchema(name, kind)
{
    private DropdownOption<T>[]? _fixedOptions;

    /// <summary>Dropdown: the values that its attribute lists.</summary>
    public IReadOnlyList<T>? Values { get; init; }

    /// <summary>Dropdown: computes its options. One without a name is named after its value.</summary>
    public Func<Props, IEnumerable<(string? Name, T Value)>>? OptionsFrom { get; init; }

    /// <summary>Pickers: reads the picked member, or the attributes, from an object of a type that the project knows.</summary>
    public Func<object, (bool Found, object? Value)>? ReadMember { get; init; }

    /// <summary>Whether text matches <see cref="ArgumentSchema.Pattern"/>.</summary>
    public Func<string, bool>? Matches { internal get; init; }

    /// <inheritdoc/>
    public override IReadOnlyList<string>? Parts => form.Parts;

    /// <inheritdoc/>
    public override Type Type => typeof(T);

    /// <inheritdoc/>
    public override string Accepts => OptionsFrom is not null && !AllowCustom ? "one of its options" : Describe(FixedOptions);

    /// <inheritdoc/>
    public override IReadOnlyList<string>? Options => FixedOptions?.Select(option => option.Name).ToArray();

    /// <inheritdoc/>
    public override bool AllowMultiple => Kind == ArgumentKind.Dropdown && IsAnyMember && form.CombinesMembers;

    internal ValueForm<T> Form => form;

    /// <summary>Whether only listed options are allowed. An enum that offers all of its members is left to its form.</summary>
    internal bool IsLimitedToOptions => !AllowCustom && !IsAnyMember;

    internal DropdownOption<T>[]? FixedOptions => Kind != ArgumentKind.Dropdown || OptionsFrom is not null
        ? null
        : _fixedOptions ??= Values?.Select(value => NameOption(null, value)).ToArray() ?? form.Members;

    private bool IsAnyMember => Values is null && OptionsFrom is null;

    internal DropdownOption<T> NameOption(string? optionName, T value) =>
        new(optionName ?? (value is null ? null : form.Format(value)) ?? InvariantText.Of(value), value);

    internal string Describe(DropdownOption<T>[]? options) =>
        !IsLimitedToOptions || options is null ? form.Describe(this)
        : options.Length == 0 ? "one of its options, but there are none now"
        : $"one of {Quoting.List(options.Select(option => option.Name))}";
}
