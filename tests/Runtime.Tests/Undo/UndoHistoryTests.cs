namespace CommandRunner.Tests;

public sealed class UndoHistoryTests
{
    private readonly UndoHistory _history = new();
    private readonly Box _box = new();

    [Fact]
    public void With_no_scope_open_nothing_is_recorded()
    {
        _box.X = 1;
        UndoScope.Record(() => _box.X = 0, () => _box.X = 1);

        Assert.Equal((false, false, false, 1), (UndoScope.IsRecording, _history.Undo(), _history.Redo(), _box.X));
    }

    [Fact]
    public void A_step_is_undone_backwards_and_redone_forwards()
    {
        var log = new List<string>();
        Step("Both", () => Array.ForEach(["a", "b"], name => UndoScope.Record(() => log.Add($"-{name}"), () => log.Add($"+{name}"))));

        _history.Undo();
        _history.Redo();

        Assert.Equal(["-b", "-a", "+a", "+b"], log);
    }

    [Fact]
    public void Disposing_without_commit_reverts_just_that_scope()
    {
        Step("Outer", () =>
        {
            _box.X = 1;
            using (_history.Begin("Dropped"))
            {
                Step("Committed inside the dropped one", () => _box.Label = "inner");
                _box.X = 2;
            }

            Assert.Equal((1, "box"), (_box.X, _box.Label));
        });

        Assert.Equal(["Outer"], _history.UndoNames);
        Assert.True(_history.Undo() && _history.Redo());
        Assert.Equal((1, "box"), (_box.X, _box.Label));
    }

    [Fact]
    public void A_scope_cannot_be_committed_twice_or_undone_from_within()
    {
        using var scope = _history.Begin("Once");
        _box.X = 1;

        Assert.Throws<InvalidOperationException>(() => _history.Undo());
        scope.Commit();
        Assert.Throws<InvalidOperationException>(scope.Commit);
    }

    [Fact]
    public void A_command_may_undo_if_it_has_changed_nothing_itself()
    {
        var rig = new Rig();
        rig.Script<A>().Run = _ => rig.Box.X = 1;
        rig.Script<B>().Run = props => props.History.Undo();

        rig.Runner.Execute(A.Definition);
        rig.Runner.Execute(B.Definition);

        Assert.Equal((0, 0, 1), (rig.Box.X, rig.History.UndoCount, rig.History.RedoCount));
    }

    [Fact]
    public void An_equal_value_is_ignored_and_others_raise_PropertyChanged_on_undo_and_redo_too()
    {
        var raised = new List<string>();
        _box.PropertyChanged += (_, change) => raised.Add($"{change.PropertyName}={_box.X}");

        Step("Nothing", () => _box.X = 0);
        Step("One", () => _box.X = 1);
        _history.Undo();
        _history.Redo();

        Assert.Equal(["X=1", "X=0", "X=1"], raised);
        Assert.Equal(1, _history.UndoCount);
    }

    [Fact]
    public void A_new_step_drops_the_redo_tail_and_with_it_a_clean_mark_there()
    {
        Step("One", () => _box.X = 1);
        _history.MarkClean();
        _history.Undo();
        Assert.Equal((false, "One"), (_history.IsClean, _history.RedoNames[0]));
        _history.Redo();
        Assert.True(_history.IsClean);

        _history.Undo();
        Step("Two", () => _box.X = 2);

        Assert.Equal((0, false), (_history.RedoCount, _history.IsClean));
    }

    [Fact]
    public void The_limit_drops_the_oldest_steps_and_the_start_is_then_out_of_reach()
    {
        var changes = 0;
        _history.Limit = 2;
        _history.Changed += () => changes++;
        Array.ForEach([1, 2, 3], value => Step($"{value}", () => _box.X = value));

        Assert.Equal(["3", "2"], _history.UndoNames);
        Assert.True(_history.Undo() && _history.Undo() && !_history.Undo());
        Assert.Equal((1, false, 5), (_box.X, _history.IsClean, changes));
    }

    [Fact]
    public void An_undo_that_throws_once_puts_the_step_back_and_works_the_next_time()
    {
        var attempts = 0;
        Step("Fragile", () =>
        {
            _box.X = 1;
            UndoScope.Record(() => _ = ++attempts == 1 ? throw new IOException() : 0, () => { });
            _box.Label = "after";
        });

        Assert.Throws<IOException>(() => _history.Undo());
        Assert.Equal((1, "after", 1, 0), (_box.X, _box.Label, _history.UndoCount, _history.RedoCount));
        Assert.True(_history.Undo());
        Assert.Equal((0, "box"), (_box.X, _box.Label));
    }

    [Fact]
    public void A_revert_that_throws_keeps_the_changes_as_a_step()
    {
        var scope = _history.Begin("Stuck");
        UndoScope.Record(() => throw new IOException(), () => { });
        _box.X = 1;

        Assert.Throws<IOException>(scope.Dispose);
        Assert.Equal((1, 1, false), (_box.X, _history.UndoCount, UndoScope.IsRecording));
    }

    private void Step(string name, Action change) => _history.Step(name, change);
}
