namespace CommandRunner.Mvvm.Tests;

public sealed class RunnerViewModelTests
{
    private readonly Box _box = new();
    private readonly Runner _runner = new(Tools.All);

    public RunnerViewModelTests() => _runner.Selection = [_box];

    [Fact]
    public void A_command_runs_with_its_forms_values_and_is_undone_by_name()
    {
        using var model = new RunnerViewModel(_runner);
        var raised = new List<string?>();
        model.PropertyChanged += (_, change) => raised.Add(change.PropertyName);

        model[Tools.Nudge]["By"].Text = "4";
        model["nudge"].Execute.Execute(null);
        Assert.Equal((4, "Nudge", false, true), (_box.X, model.UndoName, model.IsClean, model.Undo.CanExecute(null)));
        model.Undo.Execute(null);

        Assert.Equal((0, "Nudge", true, false), (_box.X, model.RedoName, model.IsClean, model.Undo.CanExecute(null)));
        Assert.Equal(["IsBusy", "IsClean", "RedoName", "UndoName"], raised.Distinct().Order());
    }

    [Fact]
    public void Execute_follows_Validate_and_the_selection_which_a_list_can_edit()
    {
        using var model = new RunnerViewModel(_runner);
        var execute = model[Tools.Nudge].Execute;
        var enabled = true;
        execute.CanExecuteChanged += (_, _) => enabled = execute.CanExecute(null);

        model.Selection.Clear();
        Assert.Equal((false, 0), (enabled, _runner.Selection.Count));
        _runner.Selection = [_box, "other"];

        Assert.True(enabled);
        Assert.Equal([_box, "other"], model.Selection);
        Assert.Empty(model.Notifications);
    }

    [Fact]
    public void An_async_run_shows_progress_on_the_UI_thread_and_is_cancelled() => MessageLoop.Run(loop =>
    {
        using var model = new RunnerViewModel(_runner);
        var import = model[Tools.Import];
        var threads = new HashSet<int>();
        void Note() => threads.Add(Environment.CurrentManagedThreadId);
        model.PropertyChanged += (_, _) => Note();
        import["Log"].PropertyChanged += (_, _) => Note();
        import.Execute.CanExecuteChanged += (_, _) => Note();
        ((System.Collections.Specialized.INotifyCollectionChanged)model.Notifications).CollectionChanged += (_, _) => Note();

        import.Execute.Execute(null);
        PumpUntil(loop, () => model.Notifications.Count > 0);
        Assert.Equal((0.5, "Reading", "one"), (model.Progress, model.ProgressText, import["Log"].Text));
        Assert.Equal((true, false, true), (model.IsBusy, model[Tools.Nudge].Execute.CanExecute(null), import.Cancel.CanExecute(null)));
        import.Cancel.Execute(null);
        PumpUntil(loop, () => !import.IsRunning);

        Assert.Equal((0, false, 0.0, false), (_box.X, model.IsBusy, model.Progress, model.Cancel.CanExecute(null)));
        Assert.Equal([Environment.CurrentManagedThreadId], threads);
    });

    [Fact]
    public void Input_during_a_run_waits_and_keeps_its_order() => MessageLoop.Run(loop =>
    {
        using var model = new RunnerViewModel(_runner);
        var nudge = model[Tools.Nudge];
        model[Tools.Import].Execute.Execute(null);

        nudge["By"].Text = "3";
        nudge["By"].Text = "7";
        nudge.Execute.Execute(null);
        Assert.Equal(("7", 1), (nudge["By"].Text, _runner.GetArguments(Tools.Nudge).By));
        _box.Gate.SetResult();
        PumpUntil(loop, () => !nudge.IsRunning);

        Assert.Equal(57, _box.X);
    });

    [Fact]
    public void A_notifications_button_is_a_step_and_dismisses_it() => MessageLoop.Run(loop =>
    {
        using var model = new RunnerViewModel(_runner);
        _box.Gate.SetResult();
        loop.PumpUntil(_runner.ExecuteAsync(Tools.Import));
        PumpUntil(loop, () => model.Notifications.Count > 0);

        Assert.Single(model.Notifications).Buttons[0].Press.Execute(null);

        Assert.Equal((100, "Import: Double", 0), (_box.X, model.UndoName, model.Notifications.Count));
    });

    [Fact]
    public void Each_failure_is_shown_once_and_none_is_thrown_at_the_view() => MessageLoop.Run(loop =>
    {
        using var model = new RunnerViewModel(_runner);
        model[Tools.Form].Execute.Execute(null);
        model[Tools.Form]["Break"].Press.Execute(null);
        using var drag = _runner.History.Begin("Drag");
        _box.X = 1;
        loop.Input(() => model.Undo.Execute(null));

        Assert.Collection(
            model.Notifications,
            shown => Assert.Equal(("Form failed: full", Severity.Error), (shown.Text, shown.Severity)),
            shown => Assert.Equal("Form.Break failed: broken", shown.Text),
            shown => Assert.Contains("'Drag' holds changes", shown.Text));
    });

    [Fact]
    public void It_follows_the_active_command_and_the_catalog_until_it_is_disposed()
    {
        var model = new RunnerViewModel(_runner);
        var raised = new List<string?>();
        model.PropertyChanged += (_, change) => raised.Add(change.PropertyName);

        model.Active = model[Tools.Nudge];
        _runner.ReplaceCatalog(new(Tools.Nudge));
        Assert.Same(Assert.Single(model.Commands), model.Active);
        model.Dispose();
        _runner.Deactivate();

        Assert.Equal(["Active", "Commands"], raised.Where(name => name != "IsBusy"));
    }

    private static void PumpUntil(MessageLoop loop, Func<bool> isDone)
    {
        while (!isDone())
        {
            loop.PumpOne(patience: 2);
        }
    }
}
