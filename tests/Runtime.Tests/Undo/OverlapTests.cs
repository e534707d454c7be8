namespace CommandRunner.Tests;

/// <summary>What the steps are when scopes overlap. That they are sound is the model test's concern.</summary>
public sealed class OverlapTests
{
    private readonly Rig _rig = new();
    private readonly TaskCompletionSource _release = new();

    private UndoHistory History => _rig.History;

    private Box Box => _rig.Box;

    [Fact]
    public void An_edit_of_something_else_during_a_run_is_a_step_of_its_own() =>
        Assert.Equal(["Slow", "Type"], StepsOf(Slow.Definition, before: () => Box.X = 1, during: () => Box.Label = "typed", after: () => Box.X = 2));

    [Fact]
    public void An_edit_that_overwrites_a_runs_value_is_undone_before_it() =>
        Assert.Equal(["Type", "Slow"], StepsOf(Slow.Definition, before: () => Box.X = 1, during: () => Box.X = 2, after: () => Box.Label = "done"));

    [Fact]
    public void Steps_that_each_overwrite_the_other_become_one()
    {
        Assert.Equal(["Slow"], StepsOf(Slow.Definition, before: () => Box.X = 1, during: () => Box.X = 2, after: () => Box.X = 3));
        History.Undo();
        Assert.Equal((0, true), (Box.X, History.IsClean));
    }

    [Fact]
    public void A_rollback_keeps_what_the_user_has_typed_since()
    {
        var steps = StepsOf(SlowCareful.Definition, before: () => (Box.X, Box.Label) = (1, "half"), during: () => Box.X = 2, after: () => throw new IOException());

        Assert.Equal(("Type", 2, "box"), (Assert.Single(steps), Box.X, Box.Label));
        History.Undo();
        Assert.Equal(0, Box.X);
    }

    [Fact]
    public void A_rollback_takes_its_item_out_from_among_the_users()
    {
        var list = new UndoableList<string>();

        var steps = StepsOf(SlowCareful.Definition, before: () => list.Add("run"), during: () => list.Insert(0, "user"), after: () => throw new IOException());

        Assert.Equal(("Type", "user"), (Assert.Single(steps), Assert.Single(list)));
        History.Undo();
        Assert.Empty(list);
    }

    [Fact]
    public void A_rollback_that_fails_under_another_step_leaves_a_true_record()
    {
        var number = 0;
        void Put(int before, int after)
        {
            number = after;
            UndoScope.Record(() => number = before, () => number = after);
        }

        var failures = 1;
        void Begin()
        {
            UndoScope.Record(() => _ = failures-- > 0 ? throw new IOException() : 0, () => { });
            Put(0, 1);
        }

        StepsOf(SlowCareful.Definition, before: Begin, during: () => Put(1, 2), after: () => throw new IOException());
        var last = number;

        History.UndoAll();
        Assert.Equal(0, number);
        History.RedoAll();
        Assert.Equal(last, number);
    }

    [Fact]
    public void Undo_is_refused_in_the_middle_of_a_drag_but_not_before_it_has_moved() => MessageLoop.Run(loop =>
    {
        using var attached = History.Attach();
        History.Step("One", () => Box.X = 1);
        History.Step("Two", () => Box.X = 2);
        var drag = loop.Input(() => History.Begin("Drag"));

        Assert.True(loop.Input(History.Undo));
        loop.Input(() => Box.X = 5);
        Assert.Contains("'Drag'", Assert.Throws<InvalidOperationException>(() => loop.Input(History.Undo)).Message);
        Assert.Throws<InvalidOperationException>(() => loop.PumpUntil(History.RedoAsync()));
        loop.Input(drag.Commit);

        Assert.Equal((5, "Drag One", 0), (Box.X, string.Join(' ', History.UndoNames), History.RedoCount));
    });

    [Fact]
    public void A_run_that_outlives_the_scope_around_it_goes_on_as_a_step() => MessageLoop.Run(loop =>
    {
        _rig.Script<Slow>().RunAsync = async (_, _) =>
        {
            Box.X = 1;
            await Task.Yield();
            Box.X = 2;
        };
        Task? run = null;

        History.Step("Drop", () => run = _rig.Runner.ExecuteAsync(Slow.Definition));
        loop.PumpUntil(run!);

        Assert.Equal(["Slow", "Drop"], History.UndoNames);
        Assert.Empty(_rig.Warnings);
    });

    [Fact]
    public void A_scope_joins_its_own_historys_across_one_of_another_and_they_may_end_in_any_order()
    {
        var (other, theirs) = (new UndoHistory(), new Box());
        using var outer = History.Begin("Outer");
        Box.X = 1;
        using var between = other.Begin("Between");
        theirs.X = 1;
        History.Step("Inner", () => Box.X = 2);

        Assert.Throws<InvalidOperationException>(() => History.Undo());
        outer.Commit();
        theirs.X = 2;
        between.Commit();

        Assert.Equal(("Outer", "Between"), (Assert.Single(History.UndoNames), Assert.Single(other.UndoNames)));
        Assert.True(History.Undo() && other.Undo());
        Assert.Equal((0, 0, false), (Box.X, theirs.X, UndoScope.IsRecording));
    }

    [Fact]
    public void Another_flow_cannot_edit_what_is_being_undone() => MessageLoop.Run(loop =>
    {
        using var attached = History.Attach();
        Box.X = 1;
        Box.PropertyChanged += (_, _) => loop.Input(() => Box.X = 7);

        Assert.Contains("being undone", Assert.Throws<InvalidOperationException>(() => History.Undo()).Message);
        Assert.Equal((0, 0, 1), (Box.X, History.UndoCount, History.RedoCount));
    });

    private IReadOnlyList<string> StepsOf(CommandDefinition command, Action before, Action during, Action after)
    {
        _rig.Script<Slow>().RunAsync = _rig.Script<SlowCareful>().RunAsync = async (_, _) =>
        {
            before();
            await _release.Task;
            after();
        };
        MessageLoop.Run(loop =>
        {
            var run = loop.Input(() => _rig.Runner.ExecuteAsync(command));
            loop.Input(() => History.Step("Type", during));
            _release.SetResult();
            loop.PumpUntil(run);
        });
        return History.UndoNames;
    }
}
