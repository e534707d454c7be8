namespace CommandRunner;

/// <summary>Describes one argument to a host. An option that its kind does not have is null or false.</summary>
public abstract class ArgumentSchema
{
    private protected ArgumentSchema(string name, ArgumentKind kind)
    {
        Name = name;
        Kind = kind;
    }

    /// <summary>The name of the property, or of a button's method.</summary>
    public string Name { get; }

    /// <summary>The control that the argument gets.</summary>
    public ArgumentKind Kind { get; }

    /// <summary>What the argument is for; empty if its author did not say.</summary>
    public string Description { get; init; } = "";

    /// <summary>The property's type; <see cref="void"/> for a button.</summary>
    public abstract Type Type { get; }

    /// <summary>The default, evaluated anew on each read.</summary>
    public object? Default => ReadDefault?.Invoke();

    /// <summary>What the argument accepts, in words: "a whole number from 1 to 50".</summary>
    public virtual string Accepts => "no value";

    /// <summary>Whether a run must be given a value.</summary>
    public bool IsRequired { get; internal set; }

    /// <summary>Whether null is a value.</summary>
    public bool IsNullable { get; init; }

    /// <summary>Whether the user gives the value. False for buttons, and for text that the command writes.</summary>
    public bool IsInput => Kind is not (ArgumentKind.Button or ArgumentKind.Label or ArgumentKind.Output) && (Kind != ArgumentKind.Paragraph || IsEditable);

    /// <summary>String, Paragraph and Output: shown while there is no text.</summary>
    public string? PlaceholderText { get; init; }

    /// <summary>String: whether the field empties when it gets the focus.</summary>
    public bool ClearTextOnFocus { get; init; }

    /// <summary>Paragraph: whether the user can edit it.</summary>
    public bool IsEditable { get; init; }

    /// <summary>Output: whether each line starts with the time.</summary>
    public bool Timestamp { get; init; }

    /// <summary>Number and Slider: the lowest value, if there is one.</summary>
    public double? Min { get; init; }

    /// <summary>Number and Slider: the highest value, if there is one.</summary>
    public double? Max { get; init; }

    /// <summary>Number and Slider: the size of a step.</summary>
    public double? Step { get; init; }

    /// <summary>Button: its text.</summary>
    public string? Text { get; init; }

    /// <summary>Dropdown: the names of its options, or null if they are computed; <see cref="Runner.GetOptions"/> gives those.</summary>
    public virtual IReadOnlyList<string>? Options => null;

    /// <summary>Dropdown: whether values outside the options are allowed.</summary>
    public bool AllowCustom { get; init; }

    /// <summary>Dropdown: whether options may be combined, as in "A, B" for a flags enum.</summary>
    public virtual bool AllowMultiple => false;

    /// <summary>Instance: whether to show the object's full path.</summary>
    public bool ShowFullPath { get; init; }

    /// <summary>Pickers: the property or attribute that is captured.</summary>
    public string? PickedName { get; init; }

    /// <summary>Whether the value is captured from an object: true for Instance and the pickers.</summary>
    public bool IsCaptured => Kind is ArgumentKind.Instance or ArgumentKind.PropertyPicker or ArgumentKind.AttributePicker or ArgumentKind.ColorPicker;

    internal Func<object?>? ReadDefault { get; set; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}

internal sealed class ButtonSchema(string name) : ArgumentSchema(name, ArgumentKind.Button)
{
    public override Type Type => typeof(void);
}
