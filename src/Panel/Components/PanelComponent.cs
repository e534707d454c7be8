using System.ComponentModel;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace CommandRunner.Panel.Components;

/// <summary>A part of the page that is drawn again whenever the session changes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class PanelComponent : ComponentBase
{
    [Inject]
    internal PanelSession Panel { get; set; } = null!;

    [Inject]
    internal IJSRuntime Script { get; set; } = null!;

    /// <summary>The shell counts it up, which draws all parts in one batch.</summary>
    [CascadingParameter(Name = nameof(Frame))]
    internal long Frame { get; set; }
}
