using System.Diagnostics.CodeAnalysis;

namespace CommandRunner;

/// <summary>The control that an argument gets.</summary>
public enum ArgumentKind
{
    /// <summary>One line of text.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "Kinds are named after their attributes.")]
    String,

    /// <summary>Several lines of text.</summary>
    Paragraph,

    /// <summary>A log that the command writes.</summary>
    Output,

    /// <summary>A number in a field.</summary>
    Number,

    /// <summary>A number on a slider.</summary>
    Slider,

    /// <summary>A checkbox.</summary>
    Boolean,

    /// <summary>A switch.</summary>
    Switch,

    /// <summary>A button, which has no value.</summary>
    Button,

    /// <summary>Text that the command writes.</summary>
    Label,

    /// <summary>One of several options.</summary>
    Dropdown,

    /// <summary>An object captured from the selection.</summary>
    Instance,

    /// <summary>A colour.</summary>
    Color,

    /// <summary>A value captured from a property of the selection.</summary>
    PropertyPicker,

    /// <summary>A value captured from an attribute of the selection.</summary>
    AttributePicker,

    /// <summary>A colour captured from a property of the selection.</summary>
    ColorPicker,

    /// <summary>A file or a folder.</summary>
    Path,

    /// <summary>Two to four numbers.</summary>
    Vector,
}
