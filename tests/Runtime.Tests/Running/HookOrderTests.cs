namespace CommandRunner.Tests;

public sealed class HookOrderTests
{
    private readonly Rig _rig = new();

    [Fact]
    public void A_run_validates_runs_and_then_hands_its_result_to_OnExecuted()
    {
        var run = _rig.Runner.Execute(new A.ArgumentResult { Count = 3 });

        Assert.Equal((RunStatus.Succeeded, 3, null, null), (run.Status, run.Value, run.Message, run.Error));
        Assert.Equal(["A.Validate", "A.Run", "A.OnExecuted(3)"], _rig.Calls);
        Assert.Equal(0, _rig.History.UndoCount);
    }

    [Fact]
    public void OnExecuted_comes_after_the_step_is_committed_and_makes_a_second_one()
    {
        var stepsSeen = -1;
        _rig.Script<A>().Run = _ => _rig.Box.X = 1;
        _rig.Script<A>().OnExecuted = props => (stepsSeen, _rig.Box.X) = (props.History.UndoCount, 2);

        _rig.Runner.Execute(A.Definition);

        Assert.Equal(1, stepsSeen);
        Assert.Equal(["A (after)", "A"], _rig.History.UndoNames);
        _rig.History.Undo();
        Assert.Equal(1, _rig.Box.X);
    }

    [Fact]
    public void An_abort_notifies_its_message_and_calls_nothing_more()
    {
        _rig.Script<A>().Validate = _ => Verdict.Abort("Select a box first");

        var run = _rig.Runner.Execute(A.Definition);

        Assert.Equal((RunStatus.Rejected, Rejection.Validate, "Select a box first"), (run.Status, run.Rejection, run.Message));
        Assert.Equal(["A.Validate"], _rig.Calls);
        Assert.Equal(["Select a box first"], _rig.Notified);
        Assert.Empty(_rig.Warnings);
    }

    [Fact]
    public void False_rejects_and_leaves_the_telling_to_the_command()
    {
        _rig.Script<A>().Validate = _ => false;

        Assert.Equal(RunStatus.Rejected, _rig.Runner.Execute(A.Definition).Status);
        Assert.Empty(_rig.Notified);
    }

    [Fact]
    public void A_Validate_that_throws_rejects_and_is_warned_of()
    {
        _rig.Script<A>().Validate = _ => throw new IOException("broken");

        var run = _rig.Runner.Execute(A.Definition);

        Assert.Equal(RunStatus.Rejected, run.Status);
        Assert.IsType<IOException>(run.Error);
        Assert.Equal(["A.Validate"], _rig.Calls);
        Assert.Equal(["A.Validate failed: broken"], _rig.Warnings);
    }

    [Fact]
    public void A_failed_run_is_reported_keeps_its_changes_as_a_step_and_calls_OnError()
    {
        var thrown = new IOException("half way");
        Exception? seen = null;
        _rig.Script<A>().Run = _ =>
        {
            _rig.Box.X = 1;
            throw thrown;
        };
        _rig.Script<A>().OnError = (_, error) => seen = error;

        var run = _rig.Runner.Execute(A.Definition);

        Assert.Equal((RunStatus.Failed, "half way", thrown, thrown), (run.Status, run.Message, run.Error, seen));
        Assert.Equal(["A.Validate", "A.Run", "A.OnError"], _rig.Calls);
        Assert.Equal(["A failed: half way"], _rig.Warnings);
        Assert.Equal(["A failed: half way"], _rig.Notified);
        Assert.Equal((1, 1), (_rig.Box.X, _rig.History.UndoCount));
    }

    [Fact]
    public void A_static_initializer_that_throws_is_reported_by_its_cause()
    {
        _rig.Script<A>().Run = _ => throw new TypeInitializationException("Helpers", new FormatException("bad pattern"));

        Assert.Equal("bad pattern", _rig.Runner.Execute(A.Definition).Message);
    }

    [Fact]
    public void RollbackOnError_reverts_before_OnError_and_keeps_the_redo_tail()
    {
        _rig.Script<A>().Run = _ => _rig.Box.X = 9;
        _rig.Runner.Execute(A.Definition);
        _rig.History.Undo();
        var seen = -1;
        _rig.Script<Careful>().Run = _ => throw new IOException($"{_rig.Box.X = 1}");
        _rig.Script<Careful>().OnError = (_, _) => seen = _rig.Box.X;

        _rig.Runner.Execute(Careful.Definition);

        Assert.Equal((0, 0, 1), (seen, _rig.History.UndoCount, _rig.History.RedoCount));
    }

    [Fact]
    public void OnExecuted_and_OnError_that_throw_are_only_warned_of()
    {
        _rig.Script<A>().OnExecuted = _ => throw new IOException("late");
        _rig.Script<B>().Run = _ => throw new IOException("first");
        _rig.Script<B>().OnError = (_, _) => throw new IOException("second");

        Assert.Equal(RunStatus.Succeeded, _rig.Runner.Execute(A.Definition).Status);
        Assert.Equal("first", _rig.Runner.Execute(B.Definition).Message);
        Assert.Equal(["A.OnExecuted failed: late", "B failed: first", "B.OnError failed: second"], _rig.Warnings);
        Assert.Equal(["B failed: first"], _rig.Notified);
    }

    [Fact]
    public void Without_AutoRecordChanges_only_scopes_opened_by_hand_are_steps()
    {
        _rig.Script<Unrecorded>().Run = props =>
        {
            _rig.Box.X = 1;
            using var scope = props.History.Begin("By hand");
            _rig.Box.X = 2;
            scope.Commit();
        };

        _rig.Runner.Execute(Unrecorded.Definition);

        Assert.Equal(["By hand"], _rig.History.UndoNames);
        _rig.History.Undo();
        Assert.Equal(1, _rig.Box.X);
    }

    [Fact]
    public void A_command_that_records_no_step_can_still_roll_back()
    {
        _rig.Script<UnrecordedCareful>().Run = _ => _rig.Box.X = ++_rig.Box.X < 2 ? _rig.Box.X : throw new IOException();

        _rig.Runner.Execute(UnrecordedCareful.Definition);
        _rig.Runner.Execute(UnrecordedCareful.Definition);

        Assert.Equal((1, 0), (_rig.Box.X, _rig.History.UndoCount));
    }

    [Fact]
    public void Activation_deselects_the_old_command_first_and_records_nothing()
    {
        _rig.Script<A>().OnOther = _rig.Script<B>().OnOther = (_, _) => _rig.Box.X++;
        _rig.Script<C>().Run = props => props.ViewCommand("b");

        _rig.Runner.Activate(A.Definition);
        _rig.Runner.Activate(A.Definition);
        _rig.Runner.Execute(C.Definition);
        Assert.Same(B.Definition, _rig.Runner.Active);
        _rig.Runner.Deactivate();

        Assert.Equal(["A.OnSelected", "A.OnDeselected", "B.OnSelected", "B.OnDeselected"], _rig.Calls.Where(call => call[0] != 'C'));
        Assert.Equal((4, 0, null), (_rig.Box.X, _rig.History.UndoCount, _rig.Runner.Active));
    }

    [Fact]
    public void Commands_that_view_each_other_when_selected_come_to_an_end()
    {
        _rig.Script<A>().OnOther = (props, hook) => props.ViewCommand(hook == "OnSelected" ? "B" : "A");
        _rig.Script<B>().OnOther = (props, _) => props.ViewCommand("A");

        _rig.Runner.Activate(A.Definition);

        Assert.Contains(_rig.Warnings, warning => warning.Contains("64 deep", StringComparison.Ordinal));
    }

    [Fact]
    public void A_press_and_a_commit_are_one_step_each_with_no_lifecycle_hooks()
    {
        _rig.Script<A>().OnOther = (_, _) => _rig.Box.X += _rig.Box.X++ + 1;

        _rig.Runner.Press(A.Definition, "Click");
        _rig.Runner.Press(A.Definition, "click me");
        _rig.Runner.SetArgument(A.Definition, "Count", "99");

        Assert.Equal(["A.Click(1)", "A.Click(2)", "A.OnCountChanged(10, 10)"], _rig.Calls);
        Assert.Equal(["A: Count", "A: Click me", "A: Click me"], _rig.History.UndoNames);
    }

    [Fact]
    public void Side_hooks_that_throw_are_only_warned_of()
    {
        _rig.Script<A>().OnOther = (_, hook) => throw new IOException(hook);

        _rig.Runner.Activate(A.Definition);
        Assert.Equal(RunStatus.Failed, _rig.Runner.Press(A.Definition, "Click").Status);
        Assert.True(_rig.Runner.SetArgument(A.Definition, "Count", 1).IsAccepted);

        Assert.Equal(["A.OnSelected failed: OnSelected", "A.Click failed: Click", "A.OnCountChanged failed: Changed"], _rig.Warnings);
        Assert.Empty(_rig.Notified);
        Assert.DoesNotContain("A.OnError", _rig.Calls);
    }

    [Fact]
    public void A_command_without_Execute_is_reached_only_by_commands_and_its_buttons()
    {
        _rig.Script<A>().Run = props => props.RunCommand(Helper.Definition);
        _rig.Script<Helper>().OnOther = (props, _) => props.RunCommand(Helper.Definition);

        Assert.Equal(Rejection.Call, _rig.Runner.Execute(Helper.Definition).Rejection);
        _rig.Runner.Execute(A.Definition);
        _rig.Runner.Press(Helper.Definition, "Click");

        Assert.Equal(2, _rig.Calls.Count(call => call == "Helper.Run"));
    }

    [Fact]
    public void Debug_traces_each_hook_with_its_values()
    {
        var traces = new List<HookTrace>();
        _rig.Runner.Traced += traces.Add;
        _rig.Script<Traced>().OnExecuted = _ => throw new IOException();

        _rig.Runner.Execute(A.Definition);
        _rig.Runner.Execute(new Traced.ArgumentResult { Count = 2 });

        Assert.Equal(["Validate 2 False", "Run 2 False", "OnExecuted 2 True"], traces.Select(trace => $"{trace.Hook} {trace.Arguments["count"]} {trace.Error is IOException}"));
    }

    [Fact]
    public void A_missing_service_fails_the_run_and_names_the_type()
    {
        var run = new Runner(Tools.All).Execute(A.Definition);

        Assert.Equal(RunStatus.Failed, run.Status);
        Assert.Contains("A -> Rig", run.Message, StringComparison.Ordinal);
    }
}
