namespace CommandRunner;

/// <summary>A <see cref="bool"/> shown as a checkbox.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class BooleanArgumentAttribute : CommandArgumentAttribute;

/// <summary>A <see cref="bool"/> shown as a switch.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SwitchArgumentAttribute : CommandArgumentAttribute;

/// <summary>A <see cref="Color3"/>.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ColorArgumentAttribute : CommandArgumentAttribute;

/// <summary>One of an enum's members, of the values listed here, or of those that <see cref="OptionsFrom"/> gives.</summary>
/// <param name="options">The values to choose from.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class DropdownArgumentAttribute(params object[] options) : CommandArgumentAttribute
{
    /// <summary>The values to choose from.</summary>
    public IReadOnlyList<object> Options { get; } = options;

    /// <summary>A static member, optionally taking <see cref="Props"/>, that gives values or <see cref="DropdownOption{T}"/>s.</summary>
    public string? OptionsFrom { get; set; }

    /// <summary>Whether values outside the options are allowed. Only text and numbers can have them, and do by default.</summary>
    public bool AllowCustom { get; set; } = true;

    /// <summary>Whether several options can be ticked. The property's type is then a list.</summary>
    public bool Multiple { get; set; }
}

/// <summary>A button that calls this method, which may take <c>(Props props, int clickCount)</c>. Each press is one undo step.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ButtonArgumentAttribute : CommandArgumentAttribute
{
    /// <summary>Declares a button that shows its method's name.</summary>
    public ButtonArgumentAttribute()
    {
    }

    /// <summary>Declares a button that shows the given text.</summary>
    public ButtonArgumentAttribute(string text) => Text = text;

    /// <summary>The text on the button, or null for the method's name.</summary>
    public string? Text { get; }
}
