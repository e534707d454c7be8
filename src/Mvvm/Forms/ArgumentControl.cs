namespace CommandRunner.Mvvm;

/// <summary>Which control suits an argument, for choosing a data template. Later versions may add to it; <see cref="Text"/> serves any input.</summary>
public enum ArgumentControl
{
    /// <summary>A field for <c>Text</c>.</summary>
    Text,

    /// <summary>A field of several lines for <c>Text</c>.</summary>
    Paragraph,

    /// <summary>A checkbox or a switch for <c>Value</c>.</summary>
    Toggle,

    /// <summary>A slider for <c>Value</c>.</summary>
    Slider,

    /// <summary>A swatch for <c>Value</c>, and a field for <c>Text</c>.</summary>
    Color,

    /// <summary>A list of <c>Options</c>, of which <c>Text</c> is the chosen one.</summary>
    Dropdown,

    /// <summary>A checkbox for each of <c>Items</c>.</summary>
    Checkboxes,

    /// <summary>A field for each of <c>Items</c>, which are a vector's parts.</summary>
    Parts,

    /// <summary>A row for each of <c>Items</c>, and a field for <c>NewItem</c>.</summary>
    List,

    /// <summary><c>Text</c>, and a button for <c>Capture</c>.</summary>
    Capture,

    /// <summary><c>Text</c> that the command writes.</summary>
    Label,

    /// <summary>Lines of <c>Text</c> that the command writes.</summary>
    Output,

    /// <summary>A button for <c>Press</c>.</summary>
    Button,
}

internal static class ArgumentControls
{
    public static ArgumentControl Of(ArgumentSchema argument) => argument switch
    {
        { Kind: ArgumentKind.Button } => ArgumentControl.Button,
        { Kind: ArgumentKind.Output } => ArgumentControl.Output,
        { IsInput: false } => ArgumentControl.Label,
        { IsCaptured: true } => ArgumentControl.Capture,
        { AllowMultiple: true } => ArgumentControl.Checkboxes,
        { IsList: true } => ArgumentControl.List,
        { Parts: not null } => ArgumentControl.Parts,
        { Kind: ArgumentKind.Paragraph } => ArgumentControl.Paragraph,
        { Kind: ArgumentKind.Boolean or ArgumentKind.Switch } => ArgumentControl.Toggle,
        { Kind: ArgumentKind.Slider } => ArgumentControl.Slider,
        { Kind: ArgumentKind.Color } => ArgumentControl.Color,
        { Kind: ArgumentKind.Dropdown } => ArgumentControl.Dropdown,
        _ => ArgumentControl.Text,
    };
}
