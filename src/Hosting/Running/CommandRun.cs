namespace CommandRunner.Hosting;

/// <summary>One request from start to end: opens the workspace, runs a command or presses a button, and saves or previews if all of it went well.</summary>
internal sealed class CommandRun(HostContext host, CommandCatalog catalog, RunValues values, IRunView view)
{
    /// <summary>The button to press in place of Execute.</summary>
    public ArgumentSchema? Button { get; init; }

    private CommandDefinition Command => values.Command;

    /// <summary>What goes wrong outside the command is thrown, for <see cref="Ending.Of(Exception, CancellationToken)"/>.</summary>
    public async Task<Ending> RunAsync()
    {
        var workspace = host.Site.Open();
        if (workspace is not null)
        {
            view.NoteWorkspaceOpened();
        }

        var services = await host.Services.StartAsync(host.Token);
        var edits = new EditSession(host, catalog, new RunnerOptions { Workspace = workspace, Services = services, ArgumentStore = values });
        var watcher = new RunWatcher(host, edits.Runner, view);
        edits.Select();
        values.Read(edits.Runner, isPress: Button is not null);

        var result = Button is null
            ? await edits.ExecuteAsync(Command, values.Given, host.Token)
            : await edits.Runner.PressAsync(Command, Button.Name, host.Token);
        if (result.Status == RunStatus.Succeeded && watcher.HasQuestions)
        {
            result = await watcher.AskAsync() ?? result;
        }

        var ending = Conclude(edits.Runner, watcher, result);
        if (ending.IsSuccess)
        {
            view.Describe((result as RunResult<object?>)?.Value, edits, watcher.Focus);
            SaveOrPreview(edits);
            values.Remember();
        }

        return ending;
    }

    private Ending Conclude(Runner runner, RunWatcher watcher, RunResult result)
    {
        if (runner.Active is not null)
        {
            runner.Deactivate();
        }

        view.EndProgress();
        if (watcher.HasLabels)
        {
            watcher.ShowLabels();
        }

        // A command that never looked at its token has finished, but the user asked for it not to.
        return host.Token.IsCancellationRequested ? new(EndingKind.Canceled, $"{Command.Name} was canceled.") : Ending.Of(result);
    }

    private void SaveOrPreview(EditSession edits)
    {
        if (host.IsDryRun)
        {
            view.ShowPreview(edits);
            return;
        }

        if (edits.HasWorkspace)
        {
            host.Token.ThrowIfCancellationRequested();
        }

        view.ShowSave(edits.Save(Button is null ? Command.Name : $"{Command.Name}: {Button.Text}"));
    }
}
