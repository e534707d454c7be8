using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace CommandRunner;

/// <summary>Describes one argument to a host. An option that its kind does not have is null or false.</summary>
public abstract partial class ArgumentSchema
{
    private readonly string? _label;

    private protected ArgumentSchema(string name, ArgumentKind kind)
    {
        Name = name;
        Kind = kind;
    }

    /// <summary>The name of the property, or of a button's method.</summary>
    public string Name { get; }

    /// <summary>The control that the argument gets; for a list, that of each item.</summary>
    public ArgumentKind Kind { get; }

    /// <summary>Whether the value is a list. Its text form is a JSON array of the items' text forms.</summary>
    public bool IsList => Item is not null;

    /// <summary>For a list: describes one item.</summary>
    public virtual ArgumentSchema? Item => null;

    /// <summary>What a form calls the argument: by default a button's text, or the name in words.</summary>
    public string Label
    {
        get => _label ?? (Text is not null && Text != Name ? Text : Labels.FromName(Name));
        init => _label = value;
    }

    /// <summary>The title of the section that it is in, if any.</summary>
    public string? Group { get; init; }

    /// <summary>The argument or method that says when a form shows it, if any. <see cref="Runner.IsVisible"/> answers.</summary>
    public string? VisibleWhen { get; init; }

    /// <summary>For generated code: calls the method that <see cref="VisibleWhen"/> names.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<Props, bool>? IsShown { internal get; init; }

    /// <summary>The letter that names it on a command line, if any.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "It is named after the attribute's option.")]
    public char? Short { get; init; }

    /// <summary>Its place among a command line's operands, if it is one.</summary>
    public int? Position { get; init; }

    /// <summary>What the argument is for; empty if its author did not say.</summary>
    public string Description { get; init; } = "";

    /// <summary>The property's type; <see cref="void"/> for a button.</summary>
    public abstract Type Type { get; }

    /// <summary>The default, evaluated anew on each read.</summary>
    public object? Default => ReadDefault?.Invoke();

    /// <summary>What the argument accepts, in words: "a whole number from 1 to 50".</summary>
    public virtual string Accepts => "no value";

    /// <summary>Whether a run must be given a value.</summary>
    public bool IsRequired => IsDeclaredRequired || LacksDefault;

    /// <summary>Whether null is a value.</summary>
    public bool IsNullable { get; init; }

    /// <summary>Whether the user gives the value. False for buttons, and for text that the command writes.</summary>
    public bool IsInput => Kind is not (ArgumentKind.Button or ArgumentKind.Label or ArgumentKind.Output) && (Kind != ArgumentKind.Paragraph || IsEditable);

    /// <summary>Shown in a text field while there is no text.</summary>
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

    /// <summary>Whether several can be chosen at once: a flags enum's members, as in "A, B", or the items of a <c>Multiple</c> list.</summary>
    public virtual bool AllowMultiple => false;

    /// <summary>For a vector: the names of its parts, which its text form has between commas.</summary>
    public virtual IReadOnlyList<string>? Parts => null;

    /// <summary>Instance: whether to show the object's full path.</summary>
    public bool ShowFullPath { get; init; }

    /// <summary>Pickers: the property or attribute that is captured.</summary>
    public string? PickedName { get; init; }

    /// <summary>Whether the value is captured from an object: true for Instance and the pickers.</summary>
    public bool IsCaptured => Kind is ArgumentKind.Instance or ArgumentKind.PropertyPicker or ArgumentKind.AttributePicker or ArgumentKind.ColorPicker;

    internal Func<object?>? ReadDefault { get; set; }

    internal bool IsDeclaredRequired { get; set; }

    internal bool HasOwnLabel => _label is not null;

    /// <inheritdoc/>
    public override string ToString() => Name;
}
