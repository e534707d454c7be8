using ModelContextProtocol.Protocol;

namespace CommandRunner.Mcp;

/// <summary>
/// Lets calls run one at a time, in the order that they were sent. The SDK starts each on the thread pool, where an undo could overtake the
/// edit before it, so a call gets its place as it is read.
/// </summary>
internal sealed class CallQueue
{
    private readonly List<Place> _waiting = [];
    private Task _drained = Task.CompletedTask;

    public void Add(RequestId call)
    {
        lock (_waiting)
        {
            var place = new Place(call, _drained);
            _waiting.Add(place);

            // One that gives up its place must not let the next pass those before it.
            _drained = Task.WhenAll(place.Turn, place.Done.Task);
        }
    }

    /// <summary>Does the work in the call's turn, unless it is cancelled first.</summary>
    public async Task<T> RunAsync<T>(RequestId call, Func<Task<T>> work, CancellationToken token)
    {
        var place = Take(call) ?? throw new OperationCanceledException(token);
        try
        {
            await place.Turn.WaitAsync(token);
            token.ThrowIfCancellationRequested();

            // A command may block, and the pool must stay free to read its cancellation.
            return await Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap();
        }
        finally
        {
            place.Done.SetResult();
        }
    }

    /// <summary>Frees the place of a call that will never ask for its turn, such as a malformed one.</summary>
    public void Drop(RequestId call) => Take(call)?.Done.SetResult();

    /// <summary>Drops the calls that have not asked for their turn, and waits for the rest.</summary>
    public Task CloseAsync()
    {
        lock (_waiting)
        {
            _waiting.ForEach(place => place.Done.SetResult());
            _waiting.Clear();
            return _drained;
        }
    }

    private Place? Take(RequestId call)
    {
        lock (_waiting)
        {
            var place = _waiting.Find(each => each.Call == call);
            _waiting.Remove(place!);
            return place;
        }
    }

    private sealed class Place(RequestId call, Task turn)
    {
        public RequestId Call => call;

        public Task Turn => turn;

        public TaskCompletionSource Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
