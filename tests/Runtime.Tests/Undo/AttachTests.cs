namespace CommandRunner.Tests;

public sealed class AttachTests : IDisposable
{
    private readonly Rig _rig = new();
    private IDisposable? _attached;

    private UndoHistory History => _rig.History;

    private Box Box => _rig.Box;

    public static TheoryData<Action<Rig>, int> Interruptions => new()
    {
        { rig => rig.Clock.Elapsed += TimeSpan.FromMilliseconds(999), 1 },
        { rig => rig.Clock.Elapsed += TimeSpan.FromSeconds(1), 2 },
        { rig => rig.Box.Label = "other", 3 },
        { rig => new Box().X = 1, 3 },
        { rig => rig.History.MarkClean(), 2 },
        { rig => _ = rig.History.Undo() && rig.History.Redo(), 2 },
        { rig => rig.History.Step("Other", () => rig.Box.X = 7), 3 },
    };

    public void Dispose() => _attached?.Dispose();

    [Theory]
    [MemberData(nameof(Interruptions), DisableDiscoveryEnumeration = true)]
    public void Edits_of_one_property_merge_until_something_comes_between(Action<Rig> between, int steps)
    {
        Attach();
        (Box.X, Box.X) = (1, 2);
        between(_rig);
        (Box.X, Box.X) = (3, 4);

        Assert.Equal((steps, "X"), (History.UndoCount, History.UndoNames[0]));
        History.UndoAll();
        Assert.Equal(0, Box.X);
    }

    [Fact]
    public void Typing_the_old_value_again_leaves_no_step()
    {
        Attach();
        Box.Label = "boxy";
        Box.Label = "box";

        Assert.Equal((0, true), (History.UndoCount, History.IsClean));
    }

    [Fact]
    public void What_a_listener_changes_in_answer_is_in_the_same_step_and_the_history_hears_last()
    {
        Attach();
        var heard = new List<string>();
        Box.PropertyChanged += (_, _) => Box.Label = $"at {Box.X}";
        History.Changed += () => heard.Add(Box.Label);

        Box.X = 1;
        History.Undo();

        Assert.Equal(["at 1", "box"], heard);
    }

    [Fact]
    public void A_drag_is_one_step_from_press_to_release_and_escape_takes_it_back() => MessageLoop.Run(loop =>
    {
        Attach();
        var drag = loop.Input(() => History.Begin("Drag"));
        Array.ForEach([18, 50, 82], x => loop.Input(() => Box.X = x));
        loop.Input(drag.Commit);
        var abandoned = loop.Input(() => History.Begin("Drag again"));
        loop.Input(() => Box.X = 90);
        loop.Input(abandoned.Dispose);

        Assert.Equal(("Drag", 82), (Assert.Single(History.UndoNames), Box.X));
        Assert.True(History.Undo() && History.Redo());
        Assert.Equal(82, Box.X);
    });

    [Fact]
    public void Every_kind_of_edit_is_a_named_step()
    {
        Attach();
        var version = new System.Text.StringBuilder("abc");

        new UndoableList<int>().AddRange([1, 2, 3]);
        new UndoableSet<int>([1, 2]).ExceptWith([1, 2]);
        new UndoableDictionary<int, int>()[1] = 1;
        UndoScope.Set(version, version.Length, 1, static (text, length) => text.Length = length);
        UndoScope.Record(() => { }, () => { });

        Assert.Equal(["Edit", "Length", "Set", "Remove", "Add"], History.UndoNames);
    }

    [Fact]
    public void The_latest_attachment_wins_on_its_own_thread_until_it_is_disposed()
    {
        Attach();
        var other = new UndoHistory();
        using (other.Attach())
        {
            Box.X = 1;
        }

        var thread = new Thread(() => Box.X = 2);
        thread.Start();
        thread.Join();
        Box.Label = "mine";
        _attached!.Dispose();
        Box.X = 3;

        Assert.Equal(("X", "Label", false), (Assert.Single(other.UndoNames), Assert.Single(History.UndoNames), UndoScope.IsRecording));
    }

    [Fact]
    public void What_is_meant_to_go_unrecorded_still_does()
    {
        Attach();
        _rig.Script<Unrecorded>().Run = _ => Box.X++;
        _rig.Script<A>().OnOther = (_, _) => Box.X++;
        _rig.Script<A>().Run = _ => Box.X++;
        _rig.Script<B>().Validate = _ => ++Box.X > 0;

        _rig.Runner.Execute(Unrecorded.Definition);
        _rig.Runner.Activate(A.Definition);
        _rig.Runner.CanExecute(B.Definition);
        using (UndoScope.Suspend())
        {
            Assert.False(UndoScope.IsRecording);
            History.Step("Load", () => Box.X++);
            _rig.Runner.Execute(A.Definition);
        }

        Assert.Equal((5, 0, true), (Box.X, History.UndoCount, UndoScope.IsRecording));
    }

    private void Attach() => _attached = History.Attach();
}
