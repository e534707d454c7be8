namespace CommandRunner.Tests;

public sealed class AsyncTests
{
    private readonly Rig _rig = new();

    [Fact]
    public async Task The_scope_flows_across_await_and_into_parallel_work()
    {
        var boxes = new UndoableList<Box>();
        _rig.Script<Slow>().RunAsync = async (_, token) =>
        {
            await Task.Yield();
            await Parallel.ForAsync(0, 2000, token, (index, _) =>
            {
                boxes.Add(new Box { X = index });
                return default;
            });
        };

        var run = await _rig.Runner.ExecuteAsync(new Slow.ArgumentResult { Count = 2 });
        var made = boxes.ToList();

        Assert.Equal((2, 2000, 1), (run.Value, made.Count, _rig.History.UndoCount));
        _rig.History.Undo();
        Assert.Empty(boxes);
        _rig.History.Redo();
        Assert.Equal(made, boxes);
    }

    [Fact]
    public void The_synchronous_forms_refuse_async_work_and_name_the_async_form()
    {
        _rig.Script<A>().Run = props => props.RunCommand(Slow.Definition);

        Assert.Equal("Rejected: Slow is async. Run it with ExecuteAsync.", _rig.Runner.Execute(Slow.Definition).ToString());
        Assert.Contains("RunCommandAsync", _rig.Runner.Execute(A.Definition).Message, StringComparison.Ordinal);
        Assert.Contains("PressAsync", _rig.Runner.Press(Slow.Definition, "Fetch").Message, StringComparison.Ordinal);
        Assert.DoesNotContain(_rig.Calls, call => call.StartsWith("Slow", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_async_forms_match_the_synchronous_ones()
    {
        var named = new Dictionary<string, object?> { ["Count"] = 4 };
        object?[] chained = [];
        _rig.Script<SlowCareful>().RunAsync = async (props, token) => chained =
        [
            await props.RunCommandAsync(new Slow.ArgumentResult { Count = 1 }, token),
            await props.RunCommandAsync(Slow.Definition, token),
            await props.RunCommandAsync(A.Definition, saved => saved with { Count = 3 }, token),
            await props.RunCommandAsync("Slow", named, token),
        ];

        Assert.Equal(3, (await _rig.Runner.ExecuteAsync(SlowCareful.Definition, saved => saved with { Count = 3 })).Value);
        Assert.Equal([1, 5, 3, 4], chained);
        Assert.Equal(4, (await _rig.Runner.ExecuteAsync("A", named)).Value);
        Assert.Equal(RunStatus.Succeeded, (await _rig.Runner.PressAsync(Slow.Definition, "Fetch")).Status);
        Assert.Equal(RunStatus.Rejected, (await _rig.Runner.ExecuteAsync("Nothing")).Status);
    }

    [Theory]
    [InlineData("Slow", 1)]
    [InlineData("SlowCareful", 0)]
    public async Task Cancelling_keeps_or_reverts_the_changes_and_is_no_error(string command, int kept)
    {
        using var source = new CancellationTokenSource();
        _rig.Script<Slow>().RunAsync = _rig.Script<SlowCareful>().RunAsync = async (_, token) =>
        {
            _rig.Box.X = 1;
            await source.CancelAsync();
            await Task.Delay(Timeout.Infinite, token);
        };

        var run = await _rig.Runner.ExecuteAsync(command, source.Token);

        Assert.Equal((RunStatus.Canceled, kept, kept), (run.Status, _rig.Box.X, _rig.History.UndoCount));
        Assert.Equal($"{command}.Run", _rig.Calls.Last());
        Assert.Empty(_rig.Warnings);
    }

    [Fact]
    public async Task A_callee_is_cancelled_with_its_caller()
    {
        using var source = new CancellationTokenSource();
        _rig.Script<SlowCareful>().RunAsync = (props, _) => props.RunCommandAsync(Slow.Definition, CancellationToken.None);
        _rig.Script<Slow>().RunAsync = (_, token) => Task.WhenAll(source.CancelAsync(), Task.Delay(Timeout.Infinite, token));

        Assert.Equal(RunStatus.Canceled, (await _rig.Runner.ExecuteAsync(SlowCareful.Definition, source.Token)).Status);
    }

    [Fact]
    public async Task A_timeout_of_the_command_is_a_failure()
    {
        using var unused = new CancellationTokenSource();
        _rig.Script<Slow>().RunAsync = (_, _) => Task.Delay(Timeout.Infinite, new CancellationToken(canceled: true));

        Assert.Equal(RunStatus.Failed, (await _rig.Runner.ExecuteAsync(Slow.Definition, unused.Token)).Status);
        Assert.Equal("Slow.OnError", _rig.Calls.Last());
    }

    [Fact]
    public void A_token_that_is_already_cancelled_runs_nothing()
    {
        Assert.Equal(RunStatus.Canceled, _rig.Runner.Execute(A.Definition, new CancellationToken(canceled: true)).Status);
        Assert.Empty(_rig.Calls);
    }

    [Fact]
    public async Task Overlapping_runs_wait_their_turn_and_each_is_its_own_step()
    {
        var release = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using var impatient = new CancellationTokenSource();
        _rig.Script<Slow>().RunAsync = async (_, _) =>
        {
            _rig.Box.X = 1;
            await release.Task;
            _rig.Box.X = 2;
        };
        _rig.Script<A>().Run = _ => _rig.Box.X *= 10;

        var first = _rig.Runner.ExecuteAsync(Slow.Definition);
        var second = _rig.Runner.ExecuteAsync(A.Definition);
        var third = _rig.Runner.ExecuteAsync(B.Definition, impatient.Token);
        await impatient.CancelAsync();
        Assert.Equal(RunStatus.Canceled, (await third).Status);
        Assert.False(second.IsCompleted);
        release.SetResult();
        await Task.WhenAll(first, second);

        Assert.Equal(20, _rig.Box.X);
        Assert.Equal(["A", "Slow"], _rig.History.UndoNames);
    }

    [Fact]
    public void Runs_and_undos_from_many_threads_lose_nothing()
    {
        _rig.Script<A>().Run = _ => _rig.Box.X++;

        Parallel.For(0, 600, index => _ = index % 3 == 0 ? _rig.History.Undo() : _rig.Runner.Execute(A.Definition).Value > 0);

        Assert.Equal(400, _rig.Calls.Count(call => call == "A.Run"));
        Assert.Equal(_rig.Box.X, _rig.History.UndoCount);
    }

    [Fact]
    public async Task Reentering_the_runner_from_a_hook_is_an_error_on_any_thread()
    {
        _rig.Script<A>().Run = _ => _rig.Runner.SetArgument(B.Definition, "Count", 1);
        _rig.Script<Slow>().RunAsync = (_, token) => Task.Run(() => _rig.Runner.Execute(B.Definition), token);
        _rig.Script<SlowCareful>().RunAsync = (_, token) => _rig.Runner.ExecuteAsync(B.Definition, token);

        foreach (var command in new[] { "A", "Slow", "SlowCareful" })
        {
            Assert.Contains("use props.RunCommand", (await _rig.Runner.ExecuteAsync(command)).Message, StringComparison.Ordinal);
        }

        Assert.Equal(RunStatus.Succeeded, _rig.Runner.Execute(B.Definition).Status);
    }

    [Fact]
    public async Task Work_that_outlives_its_run_joins_no_step_and_is_warned_of()
    {
        var go = new TaskCompletionSource();
        var late = Task.CompletedTask;
        _rig.Script<A>().Run = _ =>
        {
            _rig.Box.X = 1;
            late = go.Task.ContinueWith(_ => _rig.Box.Label = "late", TaskScheduler.Default);
        };
        _rig.Script<Slow>().RunAsync = async (_, _) =>
        {
            _rig.Box.X = 2;
            go.SetResult();
            await late;
        };

        _rig.Runner.Execute(A.Definition);
        await _rig.Runner.ExecuteAsync(Slow.Definition);

        Assert.True(_rig.History.Undo() && _rig.History.Undo());
        Assert.Equal((0, "late"), (_rig.Box.X, _rig.Box.Label));
        Assert.StartsWith("Work started by A made a change after its step had ended.", Assert.Single(_rig.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Of_two_children_that_run_together_the_one_that_fails_reverts_only_its_own_part()
    {
        var items = new UndoableList<string>();
        var siblingDone = new TaskCompletionSource();
        _rig.Script<SlowCareful>().RunAsync = async (_, _) =>
        {
            items.Add("doomed");
            await siblingDone.Task;
            throw new IOException();
        };
        _rig.Script<A>().Run = _ => items.Add("kept");
        _rig.Script<Slow>().RunAsync = async (props, token) =>
        {
            var doomed = props.RunCommandAsync(SlowCareful.Definition, token);
            await props.RunCommandAsync(A.Definition, token);
            siblingDone.SetResult();
            await Assert.ThrowsAsync<IOException>(() => doomed);
        };

        await _rig.Runner.ExecuteAsync(Slow.Definition);

        Assert.Equal(["kept"], items);
        _rig.History.Undo();
        Assert.Empty(items);
        _rig.History.Redo();
        Assert.Equal(["kept"], items);
    }
}
