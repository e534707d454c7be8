namespace CommandRunner.Tool;

/// <summary>How the commands in use stand to the folder.</summary>
/// <param name="Build">That of the sources that were loaded last.</param>
/// <param name="Kept">The commands that no longer compile, whose last good version stays.</param>
internal sealed record ReloadState(Build Build, IReadOnlyList<BuiltCommand> Kept)
{
    public bool IsCompiling { get; init; }

    /// <summary>Whether the folder has changed while reloading was paused.</summary>
    public bool IsBehind { get; init; }

    /// <summary>Why the last reload did not happen at all.</summary>
    public string? Failure { get; init; }

    public BuiltCommand? Find(string name) => Build.Commands.Concat(Kept).FirstOrDefault(command => command.Name == name);
}

/// <summary>Keeps a catalog in step with a folder. Each version gets a collectible context, and a command that breaks keeps its last good one.</summary>
internal sealed class Reloader : IDisposable
{
    /// <summary>Some editors move or empty a file before they write it. One that looks deleted gets this long to come back.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(350);

    private readonly Workshop _workshop;
    private readonly SemaphoreSlim _turn = new(1, 1);
    private SourceSet _sources;
    private LoadedBuild _loaded = new(Build.Empty, isCollectible: true);
    private volatile bool _isPaused;

    public Reloader(Workshop workshop, CancellationToken token)
    {
        (_workshop, _sources) = (workshop, new(workshop.Folder.Root, []));
        ReloadAsync(token).GetAwaiter().GetResult();
    }

    /// <summary>Raised, on any thread, when <see cref="State"/> or <see cref="IsPaused"/> changes.</summary>
    public event Action? Changed;

    public CommandCatalog Catalog { get; private set; } = new();

    public ReloadState State { get; private set; } = new(Build.Empty, []);

    /// <summary>Puts a catalog to use once any run in progress is over, as <see cref="Runner.ReplaceCatalog"/> does.</summary>
    public Func<CommandCatalog, Func<object, object?>, Task> Swap { get; set; } = (_, _) => Task.CompletedTask;

    public bool IsPaused => _isPaused;

    public void Dispose() => _loaded.Release();

    public Task SetPausedAsync(bool isPaused, CancellationToken token)
    {
        _isPaused = isPaused;
        Changed?.Invoke();
        return ReloadAsync(token);
    }

    /// <summary>After a start from the cache, the first save would wait for the compiler to load.</summary>
    public void WarmUp(CancellationToken token) => _workshop.Builder.WarmUp(Catalog.Count > 0 ? _sources : new(_sources.Root, [Starter.Example]), token);

    /// <summary>Reloads on each change until the token is cancelled.</summary>
    public async Task WatchAsync(CancellationToken token)
    {
        using var watcher = new FolderWatcher(_workshop.Folder);
        try
        {
            while (true)
            {
                await watcher.WaitAsync(token);
                await ReloadAsync(token);
            }
        }
        catch (OperationCanceledException) when (token.IsCancellationRequested)
        {
            // The host is closing.
        }
    }

    /// <summary>Catches up with the folder, unless paused. What goes wrong is left in <see cref="State"/>.</summary>
    public async Task ReloadAsync(CancellationToken token)
    {
        await _turn.WaitAsync(token);
        try
        {
            Show(await Task.Run(() => CatchUpAsync(token), token));
        }
        catch (Exception error) when (!token.IsCancellationRequested)
        {
            Show(new(State.Build, State.Kept) { Failure = error.Message });
        }
        finally
        {
            _turn.Release();
        }
    }

    private async Task<ReloadState> CatchUpAsync(CancellationToken token)
    {
        var sources = _workshop.Folder.Read();
        if (_sources.Files.Any(old => old.Text.Length > 0 && sources.Find(old.Path) is null or { Text: "" }))
        {
            await Task.Delay(Grace, token);
            sources = _workshop.Folder.Read();
        }

        var isBehind = sources.Hash != _sources.Hash;
        if (!isBehind || _isPaused)
        {
            return new(State.Build, State.Kept) { IsBehind = isBehind };
        }

        Show(new(State.Build, State.Kept) { IsCompiling = true });
        var build = _workshop.BuildInUse(sources, token);
        return _isPaused ? new(State.Build, State.Kept) { IsBehind = true } : await UseAsync(sources, build);
    }

    private async Task<ReloadState> UseAsync(SourceSet sources, Build build)
    {
        var next = new LoadedBuild(build, isCollectible: true);
        try
        {
            var kept = State.Build.Commands.Concat(State.Kept).Where(old => next.Catalog.Find(old.Name) is null).Select(old => Survivor(old, build)).OfType<BuiltCommand>().ToArray();
            CommandCatalog catalog = new([.. next.Catalog, .. kept.Select(old => Catalog.Find(old.Name)!)]);
            await Swap(catalog, new Migration(next.FindType).Convert);
            await _workshop.Services.UseAsync(next, keepsEarlier: kept.Length > 0);
            (Catalog, _sources, _loaded, next) = (catalog, sources, next, _loaded);
            return new(build, kept);
        }
        finally
        {
            next.Release();
        }
    }

    /// <summary>A missing command was deleted, unless a file that was left out has it, or had it and may now be too broken to tell.</summary>
    private static BuiltCommand? Survivor(BuiltCommand old, Build build) =>
        (Array.Find(build.LeftOut, file => file.Commands.Contains(old.Name, StringComparer.OrdinalIgnoreCase)) ?? Array.Find(build.LeftOut, file => file.Path == old.Path && file.Needs.Length == 0)) is { } home
            ? old with { Path = home.Path }
            : null;

    private void Show(ReloadState state)
    {
        if (state != State)
        {
            State = state;
            Changed?.Invoke();
        }
    }
}
