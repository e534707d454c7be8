using CommandRunner.Files;

namespace CommandRunner.Hosting;

/// <summary>
/// One opening of the workspace: select, run, then save or preview. Every host goes through these steps. <see cref="CommandRun"/>
/// takes them at once for a single request, and the panel lets its user take them one by one.
/// </summary>
internal sealed class EditSession
{
    private readonly HostContext _host;

    /// <param name="host">Says what to select, and where saves go.</param>
    /// <param name="catalog">The commands.</param>
    /// <param name="options">With the open workspace, if there is one.</param>
    public EditSession(HostContext host, CommandCatalog catalog, RunnerOptions options)
    {
        _host = host;
        HasWorkspace = options.Workspace is not null;
        Runner = new(catalog, options);
        if (host.IsDryRun && options.Workspace is IWritesOtherFiles writer)
        {
            writer.WithholdWrites();
        }

        if (options.Workspace is FileWorkspace files)
        {
            files.Serve(host.Messages.Warn, savesInPlace: host.Site.CopyPath is not { } copy || files.IsRoot(copy));
        }
    }

    public Runner Runner { get; }

    public CommandWorkspace Workspace => Runner.Workspace;

    public bool HasWorkspace { get; }

    public bool IsDryRun => _host.IsDryRun;

    public bool CanSave => HasWorkspace && !_host.IsDryRun;

    /// <summary>Selects what the request names, if anything.</summary>
    public void Select()
    {
        if (!_host.Selectors.IsEmpty)
        {
            Runner.Selection = _host.Selectors.Select(Workspace, _host);
        }
    }

    /// <summary>Runs a command with these values, or else with its current ones.</summary>
    public Task<RunResult<object?>> ExecuteAsync(CommandDefinition command, IReadOnlyDictionary<string, object?>? values, CancellationToken token) =>
        Runner.ExecuteAsync(command, values, token);

    /// <summary>How the workspace differs from the disk.</summary>
    public IReadOnlyList<WorkspaceChange> Preview() => Workspace.GetChanges();

    /// <summary>What a dry run shows: those changes and, if they would be saved elsewhere, each file that is written there.</summary>
    public IReadOnlyList<WorkspaceChange> Rehearse()
    {
        Review();
        return [.. Preview(), .. _host.Site.PreviewCopy(Workspace)];
    }

    /// <summary>Returns whether anything was written. In a dry run nothing ever is.</summary>
    /// <param name="name">What the journal calls the save.</param>
    public bool Save(string name)
    {
        if (!CanSave)
        {
            return false;
        }

        Review();
        return _host.Site.Save(Workspace, name);
    }

    private void Review()
    {
        if (Workspace is FileWorkspace { IsSavedInPlace: true } files)
        {
            files.ReviewSave();
        }
    }
}
