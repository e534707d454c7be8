namespace CommandRunner.Tests;

/// <summary>The first law: it never hangs, and wherever waiting works, it waits.</summary>
public sealed class UiThreadTests
{
    private readonly Rig _rig = new();
    private readonly TaskCompletionSource _release = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public UiThreadTests() => _rig.Script<Slow>().RunAsync = async (_, _) =>
    {
        _rig.Box.X++;
        await _release.Task;
    };

    public static TheoryData<Action<Runner>, string> BlockingCalls => new()
    {
        { runner => runner.History.Undo(), "UndoAsync" },
        { runner => runner.History.Redo(), "RedoAsync" },
        { runner => runner.Execute(A.Definition), "ExecuteAsync" },
        { runner => runner.Press(A.Definition, "Click"), "PressAsync" },
        { runner => runner.SetArgument(A.Definition, "Count", 1), "SetArgumentAsync" },
        { runner => runner.Activate(A.Definition), "ActivateAsync" },
        { runner => runner.Deactivate(), "DeactivateAsync" },
        { runner => runner.ReplaceCatalog(Tools.All), "IsBusy" },
    };

    private Runner Runner => _rig.Runner;

    [Theory]
    [MemberData(nameof(BlockingCalls), DisableDiscoveryEnumeration = true)]
    public void A_call_that_would_block_the_thread_of_an_async_run_names_its_async_form(Action<Runner> call, string remedy) => MessageLoop.Run(loop =>
    {
        var run = loop.Input(() => Runner.ExecuteAsync(Slow.Definition));

        Assert.Contains(remedy, Assert.Throws<InvalidOperationException>(() => loop.Input(() => call(Runner))).Message);
        _release.SetResult();
        loop.PumpUntil(run);
        Assert.Equal(["Slow"], _rig.History.UndoNames);
    });

    [Fact]
    public void A_call_is_refused_behind_a_waiting_call_that_needs_its_thread() => MessageLoop.RunAsync(async loop =>
    {
        var first = await Task.Factory.StartNew(() => Runner.ExecuteAsync(Slow.Definition), default, default, TaskScheduler.Default);
        var second = Runner.ExecuteAsync(A.Definition);

        Assert.Throws<InvalidOperationException>(() => Runner.History.Undo());
        _release.SetResult();
        await Task.WhenAll(first, second);
    });

    [Fact]
    public void A_UI_thread_waits_for_a_run_on_the_pool() => MessageLoop.RunAsync(async loop =>
    {
        var run = await Task.Factory.StartNew(() => Runner.ExecuteAsync(Slow.Definition), default, default, TaskScheduler.Default);
        _ = Task.Delay(50).ContinueWith(_ => _release.SetResult(), TaskScheduler.Default);

        Assert.True(Runner.History.Undo());
        Assert.Equal((RunStatus.Succeeded, 0), ((await run).Status, _rig.Box.X));
    });

    [Fact]
    public async Task A_context_with_several_threads_still_waits()
    {
        var run = Runner.ExecuteAsync(Slow.Definition);
        _ = Task.Delay(50).ContinueWith(_ => _release.SetResult(), TaskScheduler.Default);

        Assert.NotNull(SynchronizationContext.Current);
        Assert.True(Runner.History.Undo());
        Assert.Equal((RunStatus.Succeeded, 0), ((await run).Status, _rig.Box.X));
    }

    [Fact]
    public async Task An_exclusive_scheduler_is_refused_as_a_UI_thread_is()
    {
        var exclusive = new TaskFactory(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler);
        var run = await exclusive.StartNew(() => Runner.ExecuteAsync(Slow.Definition));

        await Assert.ThrowsAsync<InvalidOperationException>(() => exclusive.StartNew(() => Runner.History.Undo()));
        _release.SetResult();
        await run;
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Input_under_a_modal_loop_is_no_part_of_the_run_that_opened_it(bool isStartedAsync) => MessageLoop.Run(loop =>
    {
        _rig.History.Step("Before", () => _rig.Box.X = 1);
        Task<bool>? later = null;
        _rig.Script<A>().Run = _ =>
        {
            Assert.Throws<InvalidOperationException>(() => loop.Input(_rig.History.Undo));
            later = loop.Input(() => _rig.History.UndoAsync());
            _rig.Box.X = 2;
        };

        var run = isStartedAsync ? Runner.ExecuteAsync(A.Definition) : Task.FromResult(Runner.Execute(A.Definition));
        loop.PumpUntil(Task.WhenAll(run, later!));

        Assert.Empty(_rig.Warnings);
        Assert.Equal((1, "A"), (_rig.Box.X, Assert.Single(_rig.History.RedoNames)));
    });

    [Fact]
    public void The_async_forms_wait_in_order_and_run_on_the_UI_thread() => MessageLoop.Run(loop =>
    {
        var threads = new HashSet<int>();
        _rig.Script<A>().OnOther = (_, _) => threads.Add(Environment.CurrentManagedThreadId);
        _rig.Box.PropertyChanged += (_, _) => threads.Add(Environment.CurrentManagedThreadId);
        Task[] calls =
        [
            Runner.ExecuteAsync(Slow.Definition), _rig.History.UndoAsync(), Runner.ActivateAsync(A.Definition),
            Runner.SetArgumentAsync(A.Definition, "Count", 7), Runner.DeactivateAsync(), _rig.History.RedoAsync(),
        ];

        Assert.DoesNotContain(calls, call => call.IsCompleted);
        _release.SetResult();
        loop.PumpUntil(Task.WhenAll(calls));

        Assert.Equal(["A.OnSelected", "A.OnCountChanged(7, 7)", "A.OnDeselected"], _rig.Calls.Where(call => call.StartsWith('A')));
        Assert.Equal((1, Environment.CurrentManagedThreadId), (_rig.Box.X, Assert.Single(threads)));
    });

    [Fact]
    public async Task A_cancelled_wait_changes_nothing()
    {
        using var cancel = new CancellationTokenSource();
        var run = Runner.ExecuteAsync(Slow.Definition);
        var undo = _rig.History.UndoAsync(cancel.Token);

        await cancel.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => undo);
        _release.SetResult();
        await run;
        Assert.Equal((1, false), (_rig.Box.X, Runner.IsBusy));
    }

    [Fact]
    public void The_runner_is_busy_from_the_first_call_until_the_last_is_over() => MessageLoop.Run(loop =>
    {
        var seen = new List<bool>();
        Runner.BusyChanged += () => seen.Add(Runner.IsBusy);

        var calls = Task.WhenAll(Runner.ExecuteAsync(Slow.Definition), Runner.ExecuteAsync(A.Definition));
        Assert.Equal([true], seen);
        _release.SetResult();
        loop.PumpUntil(calls);

        Assert.Equal([true, false], seen);
    });
}
