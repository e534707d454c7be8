namespace CommandRunner.Mvvm;

/// <summary>The runs and presses that one Cancel button stops.</summary>
internal sealed class Cancellation
{
    private readonly List<(object Owner, CancellationTokenSource Source)> _running = [];

    /// <param name="owner">If given, only its calls count.</param>
    public bool IsRunning(object? owner = null) => SourcesOf(owner).Length > 0;

    public void Cancel(object? owner = null) => Array.ForEach(SourcesOf(owner), source => source.Cancel());

    /// <summary>The source has no timer and no link, so it needs no disposing, and a late Cancel is harmless.</summary>
    public CancellationToken Add(object owner)
    {
        var source = new CancellationTokenSource();
        lock (_running)
        {
            _running.Add((owner, source));
        }

        return source.Token;
    }

    public void Remove(CancellationToken token)
    {
        lock (_running)
        {
            _running.RemoveAll(call => call.Source.Token == token);
        }
    }

    private CancellationTokenSource[] SourcesOf(object? owner)
    {
        lock (_running)
        {
            return [.. _running.Where(call => owner is null || call.Owner == owner).Select(call => call.Source)];
        }
    }
}
