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

    private protected string Id => $"argument-{Argument.Name}";

    /// <summary>What was entered stays on show until it is committed. The value then takes its place, which reverts text that was refused.</summary>
    private protected string Text => _pending ?? Argument.Text ?? "";

    /// <summary>For the element that the card's label names.</summary>
    private protected Dictionary<string, object?> Field => new()
    {
        ["id"] = Id,
        ["data-argument"] = Argument.Name,
        ["aria-describedby"] = Argument.Problem is not null ? $"{Id}-problem" : Argument.Description.Length > 0 ? $"{Id}-tip" : null,
    };

    private protected Task CommitAsync(string? text) => ShowWhileAsync(text, Panel.CommitAsync(Argument.Command, Argument.Name, text));

    private protected async Task ShowWhileAsync(string? text, Task commit)
    {
        (_pending, _commits) = (text ?? "", _commits + 1);
        await commit;
        if (--_commits == 0)
        {
            // The page may not have been drawn since the commit.
            Argument = Panel.Form?.Arguments.FirstOrDefault(argument => (argument.Command, argument.Name) == (Argument.Command, Argument.Name)) ?? Argument;
            _pending = null;
        }
    }
}
