namespace CommandRunner;

/// <summary>One line of text: a string, or any type that is parsed from one.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class StringArgumentAttribute : CommandArgumentAttribute
{
    /// <summary>Shown while the field is empty.</summary>
    public string? PlaceholderText { get; set; }

    /// <summary>Whether the field empties when it gets the focus.</summary>
    public bool ClearTextOnFocus { get; set; }

    /// <summary>A static method that reads a value from text. An exception from it refuses the text.</summary>
    public string? Parse { get; set; }

    /// <summary>A static method that writes a value as text which <see cref="Parse"/> reads back.</summary>
    public string? Format { get; set; }
}

/// <summary>Several lines of text.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ParagraphArgumentAttribute : CommandArgumentAttribute
{
    /// <summary>Shown while the field is empty.</summary>
    public string? PlaceholderText { get; set; }

    /// <summary>Whether the user can edit the text. If false, the command writes it with <see cref="Props.SetLabelText"/>.</summary>
    public bool IsEditable { get; set; } = true;
}

/// <summary>A log that the command writes with <see cref="Props.Output"/>. It keeps the last 10,000 lines.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class OutputArgumentAttribute : CommandArgumentAttribute
{
    /// <summary>Shown while the log is empty.</summary>
    public string? PlaceholderText { get; set; }

    /// <summary>Whether each line starts with <c>[HH:mm:ss] </c>. True by default.</summary>
    public bool Timestamp { get; set; } = true;
}

/// <summary>Text that the command writes with <see cref="Props.SetLabelText"/>.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class LabelArgumentAttribute : CommandArgumentAttribute;
