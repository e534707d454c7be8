namespace CommandRunner.Tests;

/// <summary>The third law: a listener cannot derail a run or an undo.</summary>
public sealed class ListenerTests
{
    private readonly Rig _rig = new();
    private readonly UndoableList<int> _list = [];

    public static TheoryData<string> Events =>
        ["Changed", "PropertyChanged", "CollectionChanged", "SelectionChanged", "Notified", "ProgressReported", "ViewFocused", "ArgumentChanged", "BusyChanged"];

    private Runner Runner => _rig.Runner;

    private Box Box => _rig.Box;

    [Theory]
    [MemberData(nameof(Events))]
    public void A_handler_that_throws_in_a_run_is_warned_of_and_skips_no_hook_and_no_other_handler(string name)
    {
        var heard = 0;
        Subscribe(name, () => throw new FormatException("title bar"));
        Subscribe(name, () => heard++);
        _rig.Script<A>().Run = RaiseEverything;

        var result = Runner.Execute(A.Definition);

        Assert.Equal((RunStatus.Succeeded, "A.OnExecuted(5)", 1), (result.Status, _rig.Calls.Last(), _rig.History.UndoCount));
        Assert.NotEqual(0, heard);
        Assert.EndsWith($"{name} failed: title bar", Assert.Single(_rig.Warnings.Distinct()));
    }

    [Theory]
    [MemberData(nameof(Events))]
    public void An_async_call_that_a_handler_makes_or_posts_waits_its_turn(string name) => MessageLoop.Run(loop =>
    {
        var calls = new List<Task>();
        Subscribe(name, () =>
        {
            if (calls.Count == 0)
            {
                calls.Add(Task.CompletedTask);
                calls.Add(Runner.ExecuteAsync(B.Definition));
                loop.Post(_ => calls.Add(Runner.ExecuteAsync(C.Definition)), null);
            }
        });
        _rig.Script<Slow>().RunAsync = async (props, _) =>
        {
            RaiseEverything(props);
            await Task.Yield();
        };

        loop.PumpUntil(Runner.ExecuteAsync(Slow.Definition));
        while (loop.PumpOne())
        {
        }

        loop.PumpUntil(Task.WhenAll(calls));
        Assert.Equal(["Slow.Run", "B.Run", "C.Run"], _rig.Calls.Where(call => call.EndsWith("Run", StringComparison.Ordinal)));
    });

    [Fact]
    public void An_undo_is_finished_and_every_view_told_before_a_handlers_error_is_thrown()
    {
        var shown = (X: 1, Count: 1, Steps: 1);
        _rig.History.Step("Both", () =>
        {
            Box.X = 1;
            _list.Add(1);
        });
        Subscribe("PropertyChanged", () => throw new IOException());
        Subscribe("CollectionChanged", () => throw new IOException());
        Subscribe("PropertyChanged", () => shown.X = Box.X);
        Subscribe("CollectionChanged", () => shown.Count = _list.Count);
        Subscribe("Changed", () => shown.Steps = _rig.History.UndoCount);

        Assert.Throws<IOException>(() => _rig.History.Undo());
        Assert.Equal(((0, 0, 0), 1, false), (shown, _rig.History.RedoCount, Runner.IsBusy));
    }

    [Fact]
    public void A_field_that_writes_back_a_rounded_value_makes_no_step_and_does_not_alter_what_undo_restored()
    {
        Box.X = 13;
        Subscribe("PropertyChanged", () => _rig.History.Step("Echo", () => Box.X = Box.X / 10 * 10));
        _rig.History.Step("Type", () => Box.X = 25);
        _rig.History.Step("Type", () => Box.X = 30);

        _rig.History.UndoAll();
        Assert.Equal((13, 2, true), (Box.X, _rig.History.RedoCount, _rig.History.IsClean));
        _rig.History.Redo();
        Assert.Equal(20, Box.X);
    }

    [Fact]
    public void A_handler_cannot_undo_from_inside_an_undo_but_may_ask_for_one_afterwards() => MessageLoop.Run(loop =>
    {
        _rig.History.Step("One", () => Box.X = 1);
        _rig.History.Step("Two", () => Box.X = 2);
        Task? next = null;
        Subscribe("PropertyChanged", () =>
        {
            Assert.True(UndoScope.IsReplaying);
            Assert.Contains("UndoAsync", Assert.Throws<InvalidOperationException>(() => _rig.History.Undo()).Message);
            next ??= _rig.History.UndoAsync();
        });

        _rig.History.Undo();
        Assert.Equal((1, false), (Box.X, UndoScope.IsReplaying));
        loop.PumpUntil(next!);
        Assert.Equal(0, Box.X);
    });

    [Theory]
    [InlineData("call")]
    [InlineData("async")]
    [InlineData("posted")]
    public void A_field_that_echoes_its_argument_calls_the_hook_once(string how) => MessageLoop.Run(loop =>
    {
        _rig.Script<A>().OnOther = (_, _) => Box.X++;
        Runner.ArgumentChanged += (command, name) =>
        {
            var text = $"{Runner.GetArguments(A.Definition).Count}";
            switch (how)
            {
                case "call":
                    Runner.SetArgument(command, name, text);
                    break;
                case "async":
                    _ = Runner.SetArgumentAsync(command, name, text);
                    break;
                default:
                    loop.Post(_ => Runner.SetArgument(command, name, text), null);
                    break;
            }
        };

        Runner.SetArgument(A.Definition, "Count", 99);
        loop.PumpOne();

        Assert.False(loop.PumpOne());
        Assert.Equal(["A.OnCountChanged(10, 10)"], _rig.Calls);
        Assert.Equal((1, 0), (_rig.History.UndoCount, _rig.Warnings.Count));
    });

    [Fact]
    public void A_field_that_corrects_its_argument_has_the_last_word()
    {
        Runner.ArgumentChanged += (command, name) => Runner.SetArgument(command, name, Runner.GetArguments(A.Definition).Count / 2 * 2);

        Runner.SetArgument(A.Definition, "Count", 7);

        Assert.Equal(["A.OnCountChanged(6, 6)"], _rig.Calls);
    }

    [Fact]
    public void Fields_that_never_agree_are_stopped()
    {
        Runner.ArgumentChanged += (command, name) => Runner.SetArgument(command, name, 1 - Runner.GetArguments(A.Definition).Count);

        Runner.SetArgument(A.Definition, "Count", 1);

        Assert.Contains("keep setting A.Count", Assert.Single(_rig.Warnings));
    }

    [Fact]
    public void A_view_may_echo_the_selection_and_the_active_command()
    {
        var raised = 0;
        Runner.SelectionChanged += () => (Runner.Selection, raised) = ([.. Runner.Selection], raised + 1);
        Runner.ActiveChanged += () => Runner.Activate(Runner.Active!);

        Runner.Selection = [Box];
        Runner.Activate(A.Definition);

        Assert.Equal((1, "A.OnSelected", 0), (raised, Assert.Single(_rig.Calls), _rig.Warnings.Count));
    }

    private void RaiseEverything(Props props)
    {
        Box.X++;
        _list.Add(1);
        props.SetSelection(Box);
        props.SendNotification("Done");
        props.ReportProgress(1);
        props.FocusView([Box]);
        props.SetArgument("Count", 1);
    }

    private void Subscribe(string name, Action handler)
    {
        Action subscribe = name switch
        {
            "Changed" => () => _rig.History.Changed += handler,
            "PropertyChanged" => () => Box.PropertyChanged += (_, _) => handler(),
            "CollectionChanged" => () => _list.CollectionChanged += (_, _) => handler(),
            "SelectionChanged" => () => Runner.SelectionChanged += handler,
            "Notified" => () => Runner.Notified += _ => handler(),
            "ProgressReported" => () => Runner.ProgressReported += _ => handler(),
            "ViewFocused" => () => Runner.ViewFocused += _ => handler(),
            "ArgumentChanged" => () => Runner.ArgumentChanged += (_, _) => handler(),
            _ => () => Runner.BusyChanged += handler,
        };
        subscribe();
    }
}
