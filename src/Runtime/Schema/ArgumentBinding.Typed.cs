using System.Runtime.CompilerServices;
using CommandRunner.CompilerServices;

namespace CommandRunner;

internal sealed class ArgumentBinding<T>(
    ValueSchema<T> schema,
    Func<object, T> get,
    Func<object, T, object> with,
    Func<object, bool>? isGiven) : ArgumentBinding
{
    /// <summary>Computed options may be new objects on each call, with no equality, so those handed out are known by name.</summary>
    private ConditionalWeakTable<object, string>? _namesHandedOut;

    public override ArgumentSchema Schema => schema;

    public override bool HasComputedOptions => schema.OptionsFrom is not null;

    private ValueForm<T> Form => schema.Form;

    public override object? Get(object arguments) => get(arguments);

    public override object With(object arguments, object? value) => with(arguments, (T)value!);

    public override string? Check(object arguments, Props props) => isGiven?.Invoke(arguments) == false
        ? $"{schema.Name} is required, and must be {schema.Accepts}."
        : Check(get(arguments), schema.IsLimitedToOptions ? OptionsFor(props) : null);

    public override ValueOutcome Pass(object? input) =>
        input is null ? Null()
        : Form.TryConvert(input, out var value) ? new(value, null)
        : Refuse(input is string text ? $"the text {Quoting.Quote(text)}" : Quoting.Show(input), null);

    public override ValueOutcome Parse(string text, Props props) => Take(text, props, commit: false);

    public override ValueOutcome Commit(object? input, Props props) => input switch
    {
        null => Null(),
        DropdownOption<T> option => Take(option.Name, props, commit: true),
        _ => Take(input, props, commit: true),
    };

    public override ValueOutcome Restore(string? text, Props props) =>
        text is not null && !Form.HasText && schema.Kind != ArgumentKind.Dropdown ? Parse(text, props) : Commit(text, props);

    public override ValueOutcome Capture(object source, Props props)
    {
        var picked = Picking.Read(schema, schema.ReadMember, source, props.Workspace);
        if (picked.Error is not null)
        {
            return picked;
        }

        if (picked.Value is null && schema.Kind != ArgumentKind.ColorPicker)
        {
            return new(default(T), null);
        }

        return picked.Value is not null && Form.TryConvert(picked.Value, out var value) && Form.Allows(value, schema)
            ? new(value, null)
            : new(null, Picking.DescribeMismatch(schema, source, picked.Value, props.Workspace));
    }

    public override string? Format(object? value, Props props)
    {
        if (value is null || !Form.TryConvert(value, out var typed))
        {
            return null;
        }

        return FindOption(OptionsFor(props), typed)?.Name ?? Form.Format(typed) ?? props.Workspace.GetReference(value);
    }

    public override IReadOnlyList<string> GetOptions(Props props) => OptionsFor(props)?.Select(option => option.Name).ToArray() ?? [];

    public override JsonShape GetJsonShape()
    {
        var (min, max) = Form.Range(schema);
        var text = !schema.IsRequired && schema.Default is T value && Check(value, schema.FixedOptions) is null ? Form.Format(value) : null;
        return new(Form.JsonKind, min, max, text);
    }

    private string? Check(T value, DropdownOption<T>[]? options)
    {
        if (value is null)
        {
            return Null().Error;
        }

        var isAllowed = Form.Allows(value, schema) && (options is null || !schema.IsLimitedToOptions || FindOption(options, value) is not null);
        return isAllowed ? null : Refuse(Quoting.Show(value), options).Error;
    }

    private ValueOutcome Take(object input, Props props, bool commit)
    {
        var options = OptionsFor(props);
        var text = input as string;

        // Where any text is allowed, "red" is a value of its own, and not a spelling of the option "Red".
        if (text is not null && options?.FindByName(text, exactly: schema.AllowCustom && typeof(T) == typeof(string)) is { } option)
        {
            return HandOut(option);
        }

        if (typeof(T) != typeof(string) && text is not null && string.IsNullOrWhiteSpace(text) && schema.IsNullable)
        {
            return new(null, null);
        }

        if (!TryRead(input, props, commit, out var value))
        {
            return Refuse(Quoting.Show(input), options);
        }

        return Check(value, options) is { } error ? new(null, error) : new(value, null);
    }

    private bool TryRead(object input, Props props, bool commit, out T value)
    {
        if (commit ? Form.TryCommit(input, schema, out value!) : Form.TryParse((string)input, out value!))
        {
            return true;
        }

        return input is string reference && !Form.HasText && props.Workspace.Resolve(reference) is { } resolved && Form.TryConvert(resolved, out value!);
    }

    private DropdownOption<T>[]? OptionsFor(Props props) =>
        schema.OptionsFrom?.Invoke(props).Select(option => schema.NameOption(option.Name, option.Value)).ToArray() ?? schema.FixedOptions;

    private DropdownOption<T>? FindOption(DropdownOption<T>[]? options, T value) =>
        options?.FindByValue(value)
        ?? (_namesHandedOut is { } names && value is not null && names.TryGetValue(value, out var name) ? options?.FindByName(name, exactly: true) : null);

    private ValueOutcome HandOut(DropdownOption<T> option)
    {
        object? value = option.Value;
        if (HasComputedOptions && !Form.HasText && value is not (null or ValueType))
        {
            LazyInitializer.EnsureInitialized(ref _namesHandedOut, () => []).AddOrUpdate(value, option.Name);
        }

        return new(value, null);
    }

    private ValueOutcome Null() => schema.IsNullable ? new(null, null) : new(null, $"{schema.Name} has no value, and must be {schema.Accepts}.");

    private ValueOutcome Refuse(string shown, DropdownOption<T>[]? options) =>
        new(null, $"{schema.Name} must be {(options is null ? schema.Accepts : schema.Describe(options))}, not {shown}.");
}
