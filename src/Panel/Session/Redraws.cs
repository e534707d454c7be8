namespace CommandRunner.Panel;

/// <summary>Tells the pages to draw again: at once after a pause, and then no more often than they can follow. Any thread may ask.</summary>
internal sealed class Redraws
{
    private const int Idle = 0;
    private const int Resting = 1;
    private const int Wanted = 2;

    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(60);

    private int _state;

    public event Action? Due;

    /// <summary>For what may happen thousands of times a second, such as a line of output.</summary>
    public void Request()
    {
        if (Interlocked.Exchange(ref _state, Wanted) == Idle)
        {
            // Without the caller's context, which may hold a run's undo scope.
            ThreadPool.UnsafeQueueUserWorkItem(static self => _ = self.DrawAsync(), this, preferLocal: false);
        }
    }

    /// <summary>For the answer to something that the user did. Never call it from inside a run.</summary>
    public void Now() => Due?.Invoke();

    private async Task DrawAsync()
    {
        do
        {
            Volatile.Write(ref _state, Resting);
            Now();
            await Task.Delay(Rest);
        }
        while (Interlocked.CompareExchange(ref _state, Idle, Resting) != Resting);
    }
}
