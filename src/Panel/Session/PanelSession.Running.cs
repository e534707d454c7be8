namespace CommandRunner.Panel;

// Choosing and running commands.
internal sealed partial class PanelSession
{
    /// <summary>Makes a command the active one.</summary>
    public Task ChooseAsync(string name) => DoAsync(name, (runner, command) => runner.Activate(command));

    /// <param name="name">The command.</param>
    /// <param name="justTyped">The argument that this very click or key committed. If it was refused, a run with its old value is not what was meant.</param>
    public Task ExecuteAsync(string name, string? justTyped = null)
    {
        var token = Activity.Token;
        return DoAsync(name, (runner, command) =>
        {
            if (runner.Active != command)
            {
                // The user had chosen another command, and the page had yet to show it.
                Tell($"{name} was not run, since it is no longer the active command.", Severity.Warning);
            }
            else if (justTyped is not null && _form.HasProblem(justTyped))
            {
                Activity.Refuse(name, $"Not run, since {justTyped} was refused.");
            }
            else
            {
                _lastRun.Record(command, () => Activity.Execute(_edits, command, token));
            }
        });
    }

    public Task PressAsync(string name, string button)
    {
        var token = Activity.Token;
        return DoAsync(name, (runner, command) => Activity.Watch(name, () => runner.PressAsync(command, button, token), token));
    }

    public Task UndoAsync() => TravelAsync(done => done - 1);

    public Task RedoAsync() => TravelAsync(done => done + 1);

    /// <summary>Undoes or redoes until this many steps are done.</summary>
    public Task JumpAsync(int done) => TravelAsync(_ => done);

    /// <summary>Uses the command that has this name when its turn comes. One that is gone by then is skipped.</summary>
    public Task DoAsync(string name, Action<Runner, CommandDefinition> work) => DoAsync(runner => With(name, command => work(runner, command)));

    private void With(string name, Action<CommandDefinition> work)
    {
        if (_runner.Catalog.Find(name) is { } command)
        {
            work(command);
        }
    }

    private Task PressAsync(NotificationButton button)
    {
        var token = Activity.Token;
        return DoAsync(runner => Activity.Watch(button.Text, () => runner.PressAsync(button, token), token));
    }

    private Task TravelAsync(Func<int, int> target) => DoAsync(runner =>
    {
        try
        {
            _lastRun.TravelTo(target(runner.History.UndoCount));
        }
        catch (Exception error)
        {
            Tell($"The step could not be undone or redone, and is left as it was: {error.Message}", Severity.Error);
        }
    });
}
