using System.ComponentModel;
using Microsoft.AspNetCore.Components;

namespace CommandRunner.Panel.Components.Controls;

/// <summary>What the controls of all argument kinds share.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Control : PanelComponent
{
    private string? _pending;
    private int _commits;

    [CascadingParameter]
    internal ArgumentView Argument { get; set; } = null!;

    /// <summary>The row of a list that the control is in, if any. <see cref="Argument"/> is then that one item.</summary>
    [CascadingParameter]
    internal ListRow? Row { get; set; }

    /// <summary>That of the card, whose label, tip and problem all its rows share.</summary>
    private protected string Id => $"argument-{Argument.Name}";

    private protected string FieldId => Row is null ? Id : $"{Id}-{Row.Index}";

    /// <summary>What was entered stays on show until it is committed. The value then takes its place, which reverts text that was refused.</summary>
    private protected string Text => _pending ?? Argument.Text ?? "";

    /// <summary>For the element that the card's label names.</summary>
    private protected Dictionary<string, object?> Field => new()
    {
        ["id"] = FieldId,
        ["data-argument"] = Argument.Name,
        ["aria-label"] = Row is null ? null : Argument.Label,
        ["aria-describedby"] = Argument.Problem is not null ? $"{Id}-problem" : Argument.Description.Length > 0 ? $"{Id}-tip" : null,
    };

    /// <summary>The control for a value of this kind. One that has none of its own gets a text field.</summary>
    private protected static Type? ControlFor(ArgumentView argument) => argument.Kind switch
    {
        ArgumentKind.Button => null,
        ArgumentKind.Instance or ArgumentKind.PropertyPicker or ArgumentKind.AttributePicker or ArgumentKind.ColorPicker => typeof(CaptureControl),
        _ when argument.List is { } list => list.HasCheckboxes ? typeof(ChoicesControl) : typeof(ListControl),
        ArgumentKind.Paragraph => typeof(ParagraphControl),
        ArgumentKind.Output => typeof(OutputControl),
        ArgumentKind.Label => typeof(LabelControl),
        ArgumentKind.Number => typeof(NumberControl),
        ArgumentKind.Slider => typeof(SliderControl),
        ArgumentKind.Boolean or ArgumentKind.Switch => typeof(ToggleControl),
        ArgumentKind.Dropdown => argument.Flags is null ? typeof(DropdownControl) : typeof(FlagsControl),
        ArgumentKind.Color => typeof(ColorControl),
        ArgumentKind.Path => typeof(PathControl),
        ArgumentKind.Vector => typeof(VectorControl),
        _ => typeof(TextControl),
    };

    private protected Task CommitAsync(string? text) =>
        ShowWhileAsync(text, Row?.EditAsync(_ => text) ?? Panel.CommitAsync(Argument.Command, Argument.Name, text));

    /// <summary>Changes the value's text as it is by then, which an edit of a part must.</summary>
    private protected Task EditAsync(Func<string?, string?> edit) => Row?.EditAsync(edit) ?? Panel.EditAsync(Argument.Command, Argument.Name, edit);

    /// <summary>The page may not have been drawn since a commit.</summary>
    private protected void CatchUp() => Argument = (Row is null
        ? Panel.Form?.Arguments.FirstOrDefault(argument => (argument.Command, argument.Name) == (Argument.Command, Argument.Name))
        : Row.Read()) ?? Argument;

    private protected async Task ShowWhileAsync(string? text, Task commit)
    {
        (_pending, _commits) = (text ?? "", _commits + 1);
        await commit;
        if (--_commits == 0)
        {
            CatchUp();
            _pending = null;
        }
    }
}
