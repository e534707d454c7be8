using CommandRunner.Mcp;

namespace CommandRunner.Tool;

/// <summary>
/// The folder's commands for agents. Each call gets the sources as they are on disk, as a command line does. So a command that breaks is
/// left out, where the panel keeps its last good version: an agent would take the old code's result for that of its edit.
/// </summary>
/// <param name="session">Where problems are told.</param>
/// <param name="workshop">The folder.</param>
/// <param name="toldHash">That of the sources whose problems have been told already.</param>
internal sealed class FolderCommands(HostSession session, Workshop workshop, string? toldHash) : ICommandSource
{
    private readonly Lock _lock = new();
    private Version? _current;
    private string? _toldHash = toldHash;

    public bool CanChange => true;

    public CommandSet Read(CancellationToken token) => ReadVersion(token).Commands;

    public async Task WatchAsync(Action changed, CancellationToken token)
    {
        using var watcher = new FolderWatcher(workshop.Folder);
        var announced = _toldHash;
        while (true)
        {
            await watcher.WaitAsync(token);
            var hash = await Task.Run(() => TryReadHash(token), token);
            if (hash != announced)
            {
                announced = hash;
                changed();
            }
        }
    }

    private string? TryReadHash(CancellationToken token)
    {
        try
        {
            return ReadVersion(token).Hash;
        }
        catch (Exception error) when (!token.IsCancellationRequested)
        {
            session.Report.Warn(error.Message);
            return null;
        }
    }

    private Version ReadVersion(CancellationToken token)
    {
        lock (_lock)
        {
            var sources = workshop.Folder.Read();
            if (_current?.Hash != sources.Hash)
            {
                var next = Load(sources, token);
                _current?.Loaded.Release();
                _current = next;
            }

            return _current;
        }
    }

    private Version Load(SourceSet sources, CancellationToken token)
    {
        var build = workshop.BuildInUse(sources, token);
        if (sources.Hash != _toldHash)
        {
            _toldHash = sources.Hash;
            ToolStart.Tell(session, workshop, build);
        }

        var loaded = new LoadedBuild(build, isCollectible: true);
        var commands = new CommandSet(loaded.Catalog)
        {
            Warnings = [.. build.LeftOut.Select(file => ToolStart.DescribeLeftOut(workshop, file))],
            Activate = () => workshop.Services.UseAsync(loaded),
            ExplainMissing = word => Explain(build, word),
        };
        return new Version(sources.Hash, loaded, commands);
    }

    /// <summary>With the errors, since an agent does not see standard error.</summary>
    private string? Explain(Build build, string word)
    {
        if (ToolStart.ExplainLeftOut(workshop, build, word) is not { } explanation)
        {
            return null;
        }

        var errors = build.Errors.OrderBy(error => error.Path != build.PathOf(word)).Take(ToolStart.MostErrorsShown);
        return string.Join('\n', errors.Select(error => error.Format(workshop.Folder)).Prepend(explanation));
    }

    private sealed record Version(string Hash, LoadedBuild Loaded, CommandSet Commands);
}
