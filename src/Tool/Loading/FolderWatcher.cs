using System.Threading.Channels;

namespace CommandRunner.Tool;

/// <summary>
/// Says when a folder may have changed. The system's events make that quick. Polling makes it sure: events miss a folder that is
/// created or replaced, the target of a link and network drives, and the system may have no watches left.
/// </summary>
internal sealed class FolderWatcher(CommandFolder folder) : IDisposable
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(400);

    /// <summary>A save is several events, which are waited out.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(30);

    private readonly Channel<bool> _events = Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });
    private FileSystemWatcher? _watcher;
    private string? _stamp;

    public void Dispose() => _watcher?.Dispose();

    /// <summary>The first call returns at once, since the folder may have changed before it was watched.</summary>
    public async Task WaitAsync(CancellationToken token)
    {
        while (!_events.Reader.TryPeek(out _) && Stamp() == _stamp)
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(token);
            patience.CancelAfter(PollInterval);
            await ((Task)_events.Reader.WaitToReadAsync(patience.Token).AsTask()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            token.ThrowIfCancellationRequested();
        }

        if (!_events.Reader.TryPeek(out _))
        {
            Watch();
        }

        await Task.Delay(Quiet, token);
        _events.Reader.TryRead(out _);
        _stamp = Stamp();
    }

    private string Stamp()
    {
        try
        {
            return folder.Stamp();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or UsageException)
        {
            return error.Message;
        }
    }

    /// <summary>Starts anew, as the events have not begun or have missed something.</summary>
    private void Watch()
    {
        _watcher?.Dispose();
        try
        {
            _watcher = new(folder.Root) { IncludeSubdirectories = true, NotifyFilter = NotifyFilters.FileName | NotifyFilters.DirectoryName | NotifyFilters.LastWrite | NotifyFilters.Size };
            _watcher.Changed += Note;
            _watcher.Created += Note;
            _watcher.Deleted += Note;
            _watcher.Renamed += Note;
            _watcher.EnableRaisingEvents = true;
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            // Polling alone, then.
        }
    }

    private void Note(object sender, FileSystemEventArgs change)
    {
        if (change.Name is { } name && CommandFolder.IsSourcePath(name.Replace(Path.DirectorySeparatorChar, '/')))
        {
            _events.Writer.TryWrite(true);
        }
    }
}
