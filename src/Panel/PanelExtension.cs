namespace CommandRunner.Panel;

/// <summary>
/// What a program of ours adds to the panel. Derive from it, and call <c>PanelVerb.AddTo(host, session => new Mine(session))</c>
/// in place of <c>WithPanel()</c>. It is made only when the verb runs, and disposed at the end if it is <see cref="IDisposable"/>.
/// </summary>
/// <remarks>
/// <para>
/// A slot is the type of a Razor component without parameters. Give it <c>@inherits PanelComponent</c> (namespace
/// <c>CommandRunner.Panel.Components</c>): it then has <c>Panel</c>, the <see cref="PanelSession"/>, and is drawn again with the page.
/// It can <c>@inject</c> the extension by its own type. When the extension's state changes, call <c>Panel.Redraws.Request()</c> from any thread.
/// </para>
/// <para>
/// From a component: <c>Panel.Form?.Name</c> is the active command, <c>Panel.ChooseAsync(name)</c> activates one, and
/// <c>Panel.Toasts.Show(text, severity, new ToastButton("Undo", ...))</c> notifies. <c>Panel.DoAsync(runner => ...)</c> is the way to the
/// runner: it runs between runs, shows what is thrown as a toast, and redraws. Keep names only, never a definition, schema or value,
/// or an old catalog cannot be collected.
/// </para>
/// <para>
/// Pieces to reuse: <c>&lt;Dialog Title OnClose&gt;</c>, which is open while it is rendered, <c>&lt;IconButton Icon Label @onclick&gt;</c> and
/// <c>&lt;Icon Name&gt;</c>; the classes <c>button</c> (with <c>primary</c>, <c>danger</c>, <c>quiet</c>), <c>field</c>, <c>actions</c>,
/// <c>problem</c>, <c>muted</c> and <c>code</c>; and the colours at the top of Assets/base.css. The page allows no inline script or style element.
/// </para>
/// </remarks>
internal class PanelExtension
{
    /// <summary>The commands to start with, in place of the host's, which the session would keep alive. Read once.</summary>
    public virtual CommandCatalog? Catalog => null;

    /// <summary>CSS that is served after the panel's own.</summary>
    public virtual string Styles => "";

    /// <summary>Shown in the top bar, before Undo.</summary>
    public virtual Type? Toolbar => null;

    /// <summary>Shown across the page, under the top bar.</summary>
    public virtual Type? Banner => null;

    /// <summary>Shown under the list of commands.</summary>
    public virtual Type? Sidebar => null;

    /// <summary>Shown under the active command's description and tags, and made anew for each command.</summary>
    public virtual Type? CommandHeader => null;

    /// <summary>
    /// Runs for the panel's life: it is called before the address is printed, and awaited once <paramref name="closing"/> is cancelled.
    /// To reload, call <see cref="PanelSession.ReplaceCatalogAsync"/>, which waits for a run in progress and redraws.
    /// </summary>
    public virtual Task RunAsync(PanelSession panel, CancellationToken closing) => Task.CompletedTask;
}
