using System.Runtime.CompilerServices;
using CommandRunner.CompilerServices;

namespace CommandRunner;

/// <summary>Where an input comes from.</summary>
internal enum Taking
{
    /// <summary>Text for a run, which is never altered.</summary>
    Parse,

    /// <summary>A form's field, which is brought into range.</summary>
    Commit,

    /// <summary>Saved text, perhaps of an older version of the argument.</summary>
    Restore,
}

/// <summary>Reads, checks and writes one value: an argument's own, or an item of its list.</summary>
internal sealed class ValueRules<T>(ValueSchema<T> schema)
{
    /// <summary>Computed options may be new objects on each call, with no equality, so those handed out are known by name.</summary>
    private ConditionalWeakTable<object, string>? _namesHandedOut;

    private ValueForm<T> Form => schema.Form;

    /// <summary>A workspace may have its own spelling for the vectors that are picked from it.</summary>
    private bool IsNamedByWorkspace => !Form.HasText || (schema.IsCaptured && Form.Parts is not null);

    public DropdownOption<T>[]? OptionsFor(Props props) =>
        schema.OptionsFrom?.Invoke(props).Select(option => schema.NameOption(option.Name, option.Value)).ToArray() ?? schema.FixedOptions;

    public IReadOnlyList<string> GetOptions(Props props) => OptionsFor(props)?.Select(option => option.Name).ToArray() ?? [];

    /// <summary>Why a run cannot have this value, or null.</summary>
    public string? Check(T value, DropdownOption<T>[]? options) =>
        CheckItself(value, options) ?? (schema.MustExist && value is FileSystemInfo path ? PathForm.DescribeMissing(schema.Name, path) : null);

    public ValueOutcome Pass(object? input)
    {
        if (input is null)
        {
            return schema.TakeNull();
        }

        return Form.TryConvert(input, out var value)
            ? new(value, null)
            : Refuse(input is string text ? $"the text {Quoting.Quote(text)}" : Quoting.Show(input), null);
    }

    public ValueOutcome Take(object? input, Taking taking, DropdownOption<T>[]? options, Props props)
    {
        input = input is DropdownOption<T> chosen ? chosen.Name : input;
        var text = input as string;

        // Where any text is allowed, "red" is a value of its own, and not a spelling of the option "Red".
        if (text is not null && options?.FindByName(text, exactly: schema.AllowCustom && typeof(T) == typeof(string)) is { } option)
        {
            return HandOut(option);
        }

        var isBlank = typeof(T) != typeof(string) && text is not null && string.IsNullOrWhiteSpace(text);
        if (input is null || (isBlank && (schema.IsNullable || schema.NeedsValue)))
        {
            return schema.TakeNull();
        }

        T value;
        try
        {
            if (!TryRead(input, taking, props, out value))
            {
                return Refuse(Quoting.Show(input), options);
            }
        }
        catch (RefusedTextException refusal)
        {
            return new(null, $"{schema.Name} cannot be {Quoting.Show(input)}: {refusal.Message}");
        }

        // A saved path that is gone stays, so that a run names it in place of using the default.
        var error = taking == Taking.Restore ? CheckItself(value, options) : Check(value, options);
        return new(error is null ? value : null, error);
    }

    public ValueOutcome Capture(object source, Props props)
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

        if (picked.Value is null || !Form.TryConvert(picked.Value, out var value) || !Form.Allows(value, schema))
        {
            return new(null, Picking.DescribeMismatch(schema, source, picked.Value, props.Workspace));
        }

        return CheckItself(value, null) is { } error ? new(null, error) : new(value, null);
    }

    public string? Format(object value, DropdownOption<T>[]? options, Props props)
    {
        if (!Form.TryConvert(value, out var typed))
        {
            return null;
        }

        return FindOption(options, typed)?.Name ?? (IsNamedByWorkspace ? props.Workspace.GetReference(value) : null) ?? Form.Format(typed);
    }

    /// <summary>The text of a default that a run would accept, or null.</summary>
    public string? FormatDefault(T value) => CheckItself(value, schema.FixedOptions) is null ? Form.Format(value) : null;

    public JsonShape GetJsonShape()
    {
        var (min, max) = Form.Range(schema);

        // A host takes a selector for what is captured.
        return new(Form.JsonKind, min, max, schema.IsCaptured ? null : Form.JsonPattern);
    }

    private string? CheckItself(T value, DropdownOption<T>[]? options)
    {
        if (value is null)
        {
            return schema.TakeNull().Error;
        }

        if (!Form.Allows(value, schema))
        {
            return schema.Messages?.Range ?? Refuse(Quoting.Show(value), options).Error;
        }

        if (options is not null && schema.IsLimitedToOptions && FindOption(options, value) is null)
        {
            return Refuse(Quoting.Show(value), options).Error;
        }

        return typeof(T) == typeof(string) ? TextLimits.Check((string)(object)value, schema, schema.Matches) : null;
    }

    private bool TryRead(object input, Taking taking, Props props, out T value)
    {
        var isRead = taking == Taking.Parse ? Form.TryParse((string)input, out value!) : Form.TryCommit(input, schema, out value!);
        if (isRead)
        {
            return true;
        }

        return IsNamedByWorkspace && input is string reference && props.Workspace.Resolve(reference) is { } resolved && Form.TryConvert(resolved, out value!);
    }

    private DropdownOption<T>? FindOption(DropdownOption<T>[]? options, T value)
    {
        if (options?.FindByValue(value) is { } equal)
        {
            return equal;
        }

        return _namesHandedOut is { } names && value is not null && names.TryGetValue(value, out var name) ? options?.FindByName(name, exactly: true) : null;
    }

    private ValueOutcome HandOut(DropdownOption<T> option)
    {
        object? value = option.Value;
        if (schema.OptionsFrom is not null && !Form.HasText && value is not (null or ValueType))
        {
            LazyInitializer.EnsureInitialized(ref _namesHandedOut, () => new()).AddOrUpdate(value, option.Name);
        }

        return new(value, null);
    }

    private ValueOutcome Refuse(string shown, DropdownOption<T>[]? options) =>
        new(null, $"{schema.Name} must be {(options is null ? schema.Accepts : schema.Describe(options))}, not {shown}.");
}
