using static CommandRunner.ArgumentKind;

namespace CommandRunner.Tool;

/// <summary>Something to say about a new argument. Each is a flag of add-argument and a field of the panel's form.</summary>
/// <param name="Name">Its flag, without the dashes.</param>
/// <param name="ValueName">What help calls its value; null for a switch.</param>
/// <param name="Description">Its line in help.</param>
/// <param name="Kinds">The kinds that have it; none for all.</param>
internal sealed record ArgumentOption(string Name, string? ValueName, string Description, params ArgumentKind[] Kinds)
{
    private static readonly ArgumentKind[] Inputs = [.. Enum.GetValues<ArgumentKind>().Except([Button, Label, Output])];

    public static readonly ArgumentOption Type =
        new("type", "TYPE", "Its C# type, such as int, TimeSpan, an enum or string[]. By default, the kind's usual one.", Inputs);
    public static readonly ArgumentOption Default = new("default", "VALUE", "Its default, as a value and not as code; a list's has commas between.",
        [.. Inputs.Where(kind => kind != Instance), Label, Output]);
    public static readonly ArgumentOption Min = new("min", "N", "The lowest value.", Number, Slider);
    public static readonly ArgumentOption Max = new("max", "N", "The highest value.", Number, Slider);
    public static readonly ArgumentOption Step = new("step", "N", "The size of a step.", Number, Slider);
    public static readonly ArgumentOption Options = new("options", "A,B,C", "A dropdown's values, with commas between. An enum needs none.", Dropdown);
    public static readonly ArgumentOption Text = new("text", "TEXT", "The text on a button.", Button);
    public static readonly ArgumentOption Property = new("property", "NAME", "The property that a picker captures.", PropertyPicker, ColorPicker);
    public static readonly ArgumentOption Attribute = new("attribute", "NAME", "The attribute that a picker captures.", AttributePicker);
    public static readonly ArgumentOption Placeholder =
        new("placeholder", "TEXT", "Shown while there is no text.", ArgumentKind.String, Paragraph, Output, ArgumentKind.Path);
    public static readonly ArgumentOption Summary = new("description", "TEXT", "What it is for.");
    public static readonly ArgumentOption LayoutOrder = new("layout-order", "N", "Its place in the form: lower first.");
    public static readonly ArgumentOption Required = new("required", null, "A run must be given a value.", Inputs);
    public static readonly ArgumentOption ClearOnFocus = new("clear-text-on-focus", null, "The field empties when it gets the focus.", ArgumentKind.String);
    public static readonly ArgumentOption ReadOnly = new("read-only", null, "Only the command writes the paragraph.", Paragraph);
    public static readonly ArgumentOption NoTimestamp = new("no-timestamp", null, "Lines do not start with the time.", Output);
    public static readonly ArgumentOption NoCustom = new("no-custom", null, "Only the dropdown's own values are allowed.", Dropdown);
    public static readonly ArgumentOption FullPath = new("show-full-path", null, "Show the instance's path in place of its name.", Instance);
    public static readonly ArgumentOption FormLabel = new("label", "TEXT", "What a form calls it. By default, its name in words.");
    public static readonly ArgumentOption Group = new("group", "TITLE", "The section of the form and of the help that it is in.");
    public static readonly ArgumentOption VisibleWhen = new("visible-when", "NAME", "The bool argument or the method that says when a form shows it.");
    public static readonly ArgumentOption ShortFlag = new("short", "LETTER", "Its one-letter option.", Inputs);
    public static readonly ArgumentOption Position = new("position", "N", "Its place among the operands, from 0.", Inputs);
    public static readonly ArgumentOption Parse = new("parse", "METHOD", "The static method that reads its type from text.", ArgumentKind.String);
    public static readonly ArgumentOption Format = new("format", "METHOD", "The static method that writes its type as text.", ArgumentKind.String);
    public static readonly ArgumentOption MustExist = new("must-exist", null, "The file or folder must exist.", ArgumentKind.Path);
    public static readonly ArgumentOption Multiple =
        new("multiple", null, "Several options are ticked, or the whole selection is captured.", Dropdown, Instance);
    public static readonly ArgumentOption List =
        new("list", null, "It takes a list of such values.", [.. Inputs.Where(kind => kind is not (PropertyPicker or AttributePicker))]);

    public static IReadOnlyList<ArgumentOption> All { get; } =
    [
        Type, Default, Min, Max, Step, Options, Text, Property, Attribute, Placeholder, Parse, Format, Summary,
        FormLabel, Group, VisibleWhen, ShortFlag, Position, LayoutOrder,
        Required, List, Multiple, MustExist, ClearOnFocus, ReadOnly, NoTimestamp, NoCustom, FullPath,
    ];

    /// <summary>What the panel's form calls it.</summary>
    public string Caption => Words.Caption(Name);

    public bool AppliesTo(ArgumentKind kind) => Kinds.Length == 0 || Kinds.Contains(kind);
}

/// <summary>A new argument as the user described it. All of it is text that has yet to be checked.</summary>
/// <param name="Command">The command that gets it.</param>
/// <param name="Name">Its name.</param>
/// <param name="Kind">Null to go by its options and type.</param>
/// <param name="Options">Those that were given.</param>
internal sealed record NewArgument(string Command, string Name, ArgumentKind? Kind, IReadOnlyDictionary<ArgumentOption, string> Options)
{
    public string? this[ArgumentOption option] => Options.GetValueOrDefault(option);
}
