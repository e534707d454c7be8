using System.Collections;

namespace CommandRunner.Tests;

public sealed partial class IteratorTests
{
    private readonly Box _box = new();
    private readonly Runner _runner;

    public IteratorTests() => _runner = new(new()) { Selection = [_box] };

    [Fact]
    public void An_iterator_runs_once_inside_the_step_and_its_items_are_the_result()
    {
        var result = _runner.Execute(Pushes.Definition);

        Assert.Equal((2, 1), (_box.X, _runner.History.UndoCount));
        Assert.Equal([1, 2], result.Value);
        Assert.Equal([1, 2], result.Value);
        Assert.Equal(2, _box.X);
    }

    [Fact]
    public async Task An_async_iterator_makes_its_command_async()
    {
        var result = await _runner.ExecuteAsync(Streams.Definition);

        Assert.True(Streams.Definition.Schema.IsAsync);
        Assert.Equal((2, 1), (_box.X, _runner.History.UndoCount));
        Assert.Equal([1, 2], await result.Value.ToListAsync());
        Assert.Equal([1, 2], Assert.IsAssignableFrom<IReadOnlyList<int>>(result.Value));
    }

    [Fact]
    public async Task A_query_and_a_coroutine_are_run_to_their_end_too()
    {
        Assert.Equal([1], (await _runner.ExecuteAsync(Queries.Definition)).Value);
        var steps = _runner.Execute(Coroutine.Definition).Value;

        Assert.Equal((2, 2), (_box.X, _runner.History.UndoCount));
        Assert.True(steps.MoveNext());
        Assert.Equal(2, steps.Current);
        Assert.False(steps.MoveNext());
    }

    [Fact]
    public void An_iterator_that_throws_fails_the_run_and_is_rolled_back()
    {
        var result = _runner.Execute(new Pushes.ArgumentResult { Fails = true });

        Assert.Equal((RunStatus.Failed, 0, 0), (result.Status, _box.X, _runner.History.UndoCount));
    }

    [Fact]
    public void An_endless_iterator_stops_when_the_run_is_cancelled()
    {
        using var cancel = new CancellationTokenSource();
        _box.PropertyChanged += (_, _) => cancel.Cancel();

        Assert.Equal(RunStatus.Canceled, _runner.Execute(Endless.Definition, cancel.Token).Status);
    }

    [Fact]
    public async Task A_stream_that_is_only_handed_on_is_not_read()
    {
        var stream = _runner.Execute(HandsOn.Definition).Value;

        Assert.Equal(0, await stream.FirstAsync());
    }

    private static Box BoxOf(Props props) => (Box)props.FirstSelected!;

    [Command(RollbackOnError = true)]
    public sealed partial class Pushes
    {
        [Argument] public bool Fails { get; init; }

        private IEnumerable<int> Run(Props props)
        {
            yield return ++BoxOf(props).X;
            yield return Fails ? throw new IOException() : ++BoxOf(props).X;
        }
    }

    [Command]
    public sealed partial class Streams
    {
        private static async IAsyncEnumerable<int> Run(Props props)
        {
            yield return ++BoxOf(props).X;
            await Task.Yield();
            yield return ++BoxOf(props).X;
        }
    }

    [Command]
    public sealed partial class Queries
    {
        private static Task<IEnumerable<int>> Run(Props props) => Task.FromResult(props.Selected.Cast<Box>().Select(box => ++box.X));
    }

    [Command]
    public sealed partial class Coroutine
    {
        private static IEnumerator Run(Props props)
        {
            yield return ++BoxOf(props).X;
        }
    }

    [Command]
    public sealed partial class Endless
    {
        private static IEnumerable<int> Run(Props props) => Enumerable.InfiniteSequence(0, 1).Select(_ => ++BoxOf(props).X);
    }

    [Command]
    public sealed partial class HandsOn
    {
        private static IAsyncEnumerable<int> Run() => AsyncEnumerable.InfiniteSequence(0, 1);
    }
}
