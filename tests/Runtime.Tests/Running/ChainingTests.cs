namespace CommandRunner.Tests;

public sealed class ChainingTests
{
    private readonly Rig _rig = new();

    [Fact]
    public void The_four_forms_take_exact_saved_changed_and_named_values()
    {
        _rig.Runner.SetArgument(B.Definition, "Count", 7);
        object?[] results = [];
        _rig.Script<A>().Run = props => results =
        [
            props.RunCommand(new B.ArgumentResult()),
            props.RunCommand(B.Definition),
            props.RunCommand(B.Definition, saved => saved with { Count = saved.Count + 1 }),
            props.RunCommand("b", new Dictionary<string, object?> { ["count"] = 9 }),
            props.RunCommand("B"),
        ];

        _rig.Runner.Execute(A.Definition);

        Assert.Equal([5, 7, 8, 9, 7], results);
    }

    [Fact]
    public void One_step_covers_the_chain_and_undo_gives_the_first_value_back()
    {
        _rig.Script<A>().Run = props => _ = (props.RunCommand(B.Definition), props.RunCommand(C.Definition));
        _rig.Script<B>().Run = _ => _rig.Box.X = 1;
        _rig.Script<C>().OnExecuted = _ => _rig.Box.X = 2;

        _rig.Runner.Execute(A.Definition);

        Assert.Equal(["A"], _rig.History.UndoNames);
        _rig.History.Undo();
        Assert.Equal(0, _rig.Box.X);
        _rig.History.Redo();
        Assert.Equal(2, _rig.Box.X);
    }

    [Fact]
    public void Two_chained_runs_undo_and_redo_without_running_again()
    {
        _rig.Script<A>().Run = props => _rig.Box.X = (props.RunCommand(B.Definition) * 0) + (_rig.Box.X * 10);
        _rig.Script<B>().Run = _ => _rig.Box.X++;
        _rig.Runner.Execute(A.Definition);
        _rig.Runner.Execute(A.Definition);
        var calls = _rig.Calls.Count;

        Func<bool>[] moves = [_rig.History.Undo, _rig.History.Undo, _rig.History.Redo, _rig.History.Redo];

        Assert.Equal([10, 0, 10, 110], moves.Select(move => move() ? _rig.Box.X : -1));
        Assert.Equal(calls, _rig.Calls.Count);
    }

    [Fact]
    public void A_callee_sees_the_selection_at_the_call_and_the_caller_keeps_its_own()
    {
        var other = new Box();
        var seen = new List<object?>();
        _rig.Runner.Selection = [_rig.Box];
        _rig.Script<B>().Run = props => seen.Add(props.FirstSelected);
        _rig.Script<A>().Run = props =>
        {
            props.SetSelection(other);
            props.RunCommand(B.Definition);
            seen.Add(props.FirstSelected);
        };

        _rig.Runner.Execute(A.Definition);

        Assert.Equal([other, _rig.Box], seen);
    }

    [Theory]
    [InlineData("B", "child")]
    [InlineData("Careful", "box")]
    public void A_parent_may_catch_a_child_that_fails_half_way_and_the_next_run_is_its_own_step(string child, string label)
    {
        _rig.Script<B>().Run = _rig.Script<Careful>().Run = _ => throw new IOException(_rig.Box.Label = "child");
        _rig.Script<C>().Run = _ => _rig.Box.X = 3;
        _rig.Script<A>().Run = props =>
        {
            _rig.Box.X = 1;
            Assert.Throws<IOException>(() => props.RunCommand(child));
            Assert.Equal($"{child}.OnError", _rig.Calls.Last());
            _rig.Box.X = 2;
        };

        Assert.Equal(RunStatus.Succeeded, _rig.Runner.Execute(A.Definition).Status);
        _rig.Runner.Execute(C.Definition);

        Assert.Equal(["C", "A"], _rig.History.UndoNames);
        Assert.True(_rig.History.Undo() && _rig.History.Undo());
        Assert.Equal((0, "box"), (_rig.Box.X, _rig.Box.Label));
        _rig.History.Redo();
        Assert.Equal((2, label), (_rig.Box.X, _rig.Box.Label));
    }

    [Fact]
    public void A_failure_that_travels_up_the_chain_is_told_once()
    {
        _rig.Script<A>().Run = props => props.RunCommand(B.Definition);
        _rig.Script<B>().Run = _ => throw new IOException("deep");

        Assert.IsType<IOException>(_rig.Runner.Execute(A.Definition).Error);
        Assert.Equal(["B failed: deep"], _rig.Notified);
        Assert.Equal(["B.OnError", "A.OnError"], _rig.Calls.TakeLast(2));
    }

    [Fact]
    public void A_rejected_or_unknown_callee_throws()
    {
        _rig.Script<A>().Run = props => props.RunCommand(new B.ArgumentResult { Count = 11 });
        _rig.Script<C>().Run = props => props.RunCommand("Carful");

        Assert.Equal("B was rejected: Count must be a whole number from 0 to 10, not 11.", Assert.IsType<CommandRejectedException>(_rig.Runner.Execute(A.Definition).Error).Message);
        Assert.Equal("There is no command named 'Carful'. Did you mean 'Careful'?", _rig.Runner.Execute(C.Definition).Message);
    }

    [Fact]
    public void A_cycle_throws_with_its_path()
    {
        _rig.Script<C>().Run = props => props.RunCommand(A.Definition);
        _rig.Script<A>().Run = props => props.RunCommand(B.Definition);
        _rig.Script<B>().Run = props => props.RunCommand("A");

        var cycle = Assert.IsType<CommandCycleException>(_rig.Runner.Execute(C.Definition).Error);

        Assert.EndsWith(": A -> B -> A", cycle.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_and_OnExecuted_are_on_the_chain()
    {
        _rig.Script<A>().Validate = props => props.RunCommand(A.Definition) > 0;
        _rig.Script<B>().OnExecuted = props => props.RunCommand(B.Definition);

        Assert.IsType<CommandCycleException>(_rig.Runner.Execute(A.Definition).Error);
        _rig.Runner.Execute(B.Definition);
        Assert.Contains("B -> B", _rig.Warnings[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_button_a_changed_hook_and_OnError_may_run_their_own_command()
    {
        _rig.Script<A>().OnOther = (props, _) => props.RunCommand(A.Definition);
        _rig.Script<A>().OnError = (props, _) => props.RunCommand(A.Definition);
        var runs = 0;
        _rig.Script<A>().Run = _ => _rig.Box.X = ++runs == 1 ? throw new IOException("once") : runs;

        _rig.Runner.Execute(A.Definition);
        _rig.Runner.Press(A.Definition, "Click");
        _rig.Runner.SetArgument(A.Definition, "Count", 1);

        Assert.Equal((4, 3), (_rig.Box.X, _rig.History.UndoCount));
        Assert.Equal(["A failed: once"], _rig.Warnings);
    }

    [Fact]
    public void An_endless_retry_stops_at_64_runs()
    {
        _rig.Script<A>().Run = _ => throw new IOException();
        _rig.Script<A>().OnError = (props, _) => props.RunCommand(A.Definition);

        Assert.Equal(RunStatus.Failed, _rig.Runner.Execute(A.Definition).Status);
        Assert.Equal(64, _rig.Calls.Count(call => call == "A.Run"));
        Assert.Contains(_rig.Warnings, warning => warning.Contains("64 deep", StringComparison.Ordinal));
    }

    [Fact]
    public void A_notification_callback_is_a_step_of_its_own_and_may_rerun_the_sender_through_its_old_props()
    {
        _rig.Script<A>().Run = props =>
        {
            _rig.Box.X++;
            props.SendNotification(new Notification("Again?") { Buttons = [new("Yes", () => props.RunCommand(A.Definition))] });
        };
        _rig.Runner.Execute(A.Definition);

        Assert.Equal(RunStatus.Succeeded, _rig.Runner.Press(_rig.Notifications[0].Buttons[0]).Status);
        Assert.Equal(["A: Yes", "A"], _rig.History.UndoNames);
        Assert.Equal((2, TimeSpan.FromSeconds(7)), (_rig.Box.X, _rig.Notifications[0].Timeout));
    }

    [Fact]
    public void Props_that_outlive_their_run_cannot_run_commands()
    {
        Props? kept = null;
        _rig.Script<A>().Run = props => kept = props;
        _rig.Runner.Execute(A.Definition);

        Assert.Contains("is over", Assert.Throws<InvalidOperationException>(() => kept!.RunCommand(B.Definition)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Runs_inside_a_scope_opened_by_hand_join_its_step()
    {
        _rig.Script<A>().Run = _ => _rig.Box.X++;
        using (var scope = _rig.History.Begin("Both"))
        {
            _rig.Runner.Execute(A.Definition);
            _rig.Runner.Execute(A.Definition);
            scope.Commit();
        }

        Assert.Equal(["Both"], _rig.History.UndoNames);
    }

    [Fact]
    public void A_hook_may_use_another_runner_which_keeps_its_own_history()
    {
        var other = new Rig();
        other.Script<A>().Run = _ => other.Box.X = 1;
        _rig.Script<A>().Run = _ => other.Runner.Execute(A.Definition);

        Assert.Equal(RunStatus.Succeeded, _rig.Runner.Execute(A.Definition).Status);
        Assert.Equal((0, 1), (_rig.History.UndoCount, other.History.UndoCount));
    }
}
