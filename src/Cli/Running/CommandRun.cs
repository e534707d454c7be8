using CommandRunner.Text;

namespace CommandRunner.Cli;

/// <summary>Runs one command or presses one button, and saves if all of it went well.</summary>
internal sealed class CommandRun(HostSession session, CommandDefinition command)
{
    private readonly Invocation _line = session.Line;
    private readonly Report _report = session.Report;

    public async Task RunAsync()
    {
        var button = FindButton();
        var values = new RunValues(session, command);
        if (_report.IsJson && session.Terminal.IsConsole)
        {
            _report.DivertConsole();
        }

        var workspace = session.OpenWorkspace();
        _report.HasStake = workspace is not null;
        var runner = new Runner(session.Catalog, new RunnerOptions { Workspace = workspace, Services = await session.StartServicesAsync(), ArgumentStore = values });
        var watcher = Prepare(runner, values, isPress: button is not null);
        var result = button is null ? await runner.ExecuteAsync(command, values.Given, session.Token) : await runner.PressAsync(command, button.Name, session.Token);
        if (result.Status == RunStatus.Succeeded && watcher.HasQuestions)
        {
            result = await watcher.AskAsync() ?? result;
        }

        if (Conclude(runner, watcher, result))
        {
            Keep(runner, watcher, (result as RunResult<object?>)?.Value, button is null ? command.Name : $"{command.Name}: {button.Text}");
            values.Remember();
        }
    }

    private ArgumentSchema? FindButton() =>
        _line.Verb?.Name == Verb.PressName ? CommandNames.GetButton(command, _line.Operands.FirstOrDefault())
        : command.Schema.DisableExecuteButton ? throw OnlyButtons()
        : null;

    private UsageException OnlyButtons() => new(CommandNames.ButtonsOf(command).Select(button => KebabCase.Of(button.Name)).ToArray() is [_, ..] buttons
        ? $"{command.Name} is used through its buttons: press {CommandNames.Spell(session.Catalog, command)} {string.Join('|', buttons)}"
        : $"{command.Name} has DisableExecuteButton set, so only other commands can run it.");

    private RunWatcher Prepare(Runner runner, RunValues values, bool isPress)
    {
        var watcher = new RunWatcher(session, runner);
        if (_line.Has(HostFlags.Select))
        {
            runner.Selection = Selectors.Select(session, runner.Workspace);
        }

        values.Read(runner, isPress);
        return watcher;
    }

    /// <summary>Returns whether the run is to be kept.</summary>
    private bool Conclude(Runner runner, RunWatcher watcher, RunResult result)
    {
        if (runner.Active is not null)
        {
            runner.Deactivate();
        }

        session.Terminal.EndProgress();
        if (watcher.HasLabels)
        {
            watcher.ShowLabels();
        }

        // A command that never looked at its token has finished, but the user asked for it not to.
        if (session.Token.IsCancellationRequested)
        {
            _report.End(ExitCode.Canceled, $"{command.Name} was canceled.");
            return false;
        }

        if (result.Status != RunStatus.Succeeded)
        {
            _report.End(result.Rejection switch { Rejection.None => ExitCode.Failed, Rejection.Validate => ExitCode.Rejected, _ => ExitCode.Usage }, result.Message);
        }

        return result.Status == RunStatus.Succeeded;
    }

    /// <summary>All that can still fail comes before the save, so that a failure means nothing was saved.</summary>
    private void Keep(Runner runner, RunWatcher watcher, object? value, string name)
    {
        var workspace = runner.Workspace;
        var lines = value is null || _report.IsJson ? null : ValueText.LinesOf(value, workspace);
        if (_report.IsJson)
        {
            Describe(value, workspace);
        }

        if (_line.Has(HostFlags.Picture))
        {
            Picture.Write(session, workspace, runner.Selection, watcher.Focus);
        }

        var remark = _line.Has(HostFlags.DryRun) ? Preview(workspace) : _report.HasStake ? Save(workspace, name) : null;
        foreach (var line in lines ?? [])
        {
            session.Terminal.Print(line);
        }

        if (remark is not null)
        {
            _report.Remark(remark);
        }
    }

    private void Describe(object? value, CommandWorkspace workspace)
    {
        _report.Value = ValueJson.Of(value, workspace);
        _report.ShowChanges(workspace.GetChanges());
    }

    private string? Preview(CommandWorkspace workspace)
    {
        if (_report.IsJson)
        {
            return null;
        }

        var changes = workspace.GetChanges();
        _report.ShowChanges(changes);
        return $"Dry run: {changes.Count switch { 0 => "no changes", 1 => "1 change", var count => $"{count} changes" }}. Nothing was saved.";
    }

    private string? Save(CommandWorkspace workspace, string name)
    {
        session.Token.ThrowIfCancellationRequested();
        _report.Saved = session.Save(workspace, name);
        return _report.Saved ? $"Saved to {session.SavePath}." : null;
    }
}
