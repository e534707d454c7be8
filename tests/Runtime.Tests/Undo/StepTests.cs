namespace CommandRunner.Tests;

/// <summary>What goes into a step: collapsing, merging, the clean mark and the selection.</summary>
public sealed partial class StepTests
{
    private readonly UndoHistory _history = new();
    private readonly Box _box = new();

    [Fact]
    public void A_long_drag_undoes_in_one_jump()
    {
        var redraws = 0;
        _history.Step("Drag", () => Enumerable.Range(1, 5000).ToList().ForEach(x => _box.X = x));
        _box.PropertyChanged += (_, _) => redraws++;

        Assert.True(_history.Undo() && _history.Redo());
        Assert.Equal((2, 5000), (redraws, _box.X));
    }

    [Fact]
    public void A_step_that_cancels_out_is_dropped_and_spares_the_redo_tail()
    {
        _history.Step("One", () => _box.X = 1);
        _history.Undo();

        _history.Step("Nothing", () => (_box.X, _box.Label, _box.Label, _box.X) = (5, "b", new("box"), 0));

        Assert.Equal((0, 1, true), (_history.UndoCount, _history.RedoCount, _history.IsClean));
    }

    [Fact]
    public void Going_round_to_an_equal_but_different_object_is_still_undone()
    {
        var first = new Version(1, 0);
        var holder = new Holder { Version = first };

        _history.Step("Round", () => (holder.Version, holder.Version) = (new(2, 0), new(1, 0)));
        _history.Undo();

        Assert.Same(first, holder.Version);
    }

    [Fact]
    public void Changes_that_share_a_setter_but_not_a_key_do_not_collapse()
    {
        int[] cells = [0, 0];
        void Put(int index) => UndoScope.Set(cells, (index, value: cells[index]), (index, value: 1), static (all, cell) => all[cell.index] = cell.value);

        _history.Step("Both", () => Array.ForEach([0, 1], Put));
        _history.Undo();

        Assert.Equal([0, 0], cells);
    }

    [Fact]
    public void Set_that_is_refused_by_the_setter_leaves_no_step()
    {
        var list = new List<int>();

        _history.Step("Shrink", () => Assert.Throws<ArgumentOutOfRangeException>(() => UndoScope.Set(list, 0, -1, static (owner, size) => owner.Capacity = size)));

        Assert.Equal(0, _history.UndoCount);
    }

    [Fact]
    public void Steps_with_an_equal_key_merge_unless_the_newest_is_marked_clean()
    {
        _history.Step("Nudge", () => _box.X++, mergeKey: (1, "x"));
        _history.Step("Nudge again", () => _box.X++, mergeKey: (1, "x"));
        _history.MarkClean();
        _history.Step("After saving", () => _box.X++, mergeKey: (1, "x"));
        _history.Step("Other", () => _box.X++, mergeKey: (2, "x"));

        Assert.Equal(["Other", "After saving", "Nudge"], _history.UndoNames);
        Assert.True(_history.Undo() && _history.Undo() && _history.IsClean && _history.Undo());
        Assert.Equal(0, _box.X);
    }

    [Theory]
    [InlineData("edit save", true, false)]
    [InlineData("save edit", false, true)]
    [InlineData("edit save edit", false, false)]
    public void A_mark_inside_a_step_is_of_the_state_at_that_moment(string script, bool isCleanAfter, bool isCleanBefore)
    {
        _history.Step("Macro", () => Array.ForEach(script.Split(' '), word => (word == "save" ? _history.MarkClean : new Action(() => _box.X++))()));

        Assert.Equal(isCleanAfter, _history.IsClean);
        _history.Undo();
        Assert.Equal(isCleanBefore, _history.IsClean);
    }

    [Fact]
    public void What_was_saved_and_then_rolled_back_is_unsaved()
    {
        using (_history.Begin("Dropped"))
        {
            _box.X = 1;
            _history.MarkClean();
        }

        Assert.False(_history.IsClean);
    }

    [Theory]
    [InlineData(true, "before", "after")]
    [InlineData(false, "later", "later")]
    public void Undo_and_redo_bring_back_the_selection_only_if_asked_to(bool restores, string undone, string redone)
    {
        var rig = new Rig(restoresSelection: restores);
        rig.Runner.Selection = ["before"];
        rig.Script<A>().Run = props =>
        {
            props.SetSelection("after");
            rig.Box.X++;
        };
        rig.Runner.Execute(A.Definition);
        rig.Runner.Selection = ["later"];

        rig.History.Undo();
        Assert.Equal([undone], rig.Runner.Selection);
        rig.History.Redo();
        Assert.Equal([redone], rig.Runner.Selection);
    }

    private sealed partial class Holder
    {
        [Undoable] public partial Version? Version { get; set; }
    }
}
