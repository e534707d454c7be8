using Microsoft.Extensions.DependencyInjection;

namespace CommandRunner.Tool;

/// <summary>
/// What a command's constructor can ask for. Each version of the folder has a container of its own, built when it is first asked and
/// disposed when the version goes: one that lived on would remember each type that it was asked about, and so pin old code.
/// </summary>
internal sealed class ToolServices(Action<string> warn) : IServiceProvider, IServiceScopeFactory, IAsyncDisposable
{
    /// <summary>Newest first. An older one stays while a command of its version does.</summary>
    private ServiceSession[] _versions = [];
    private LoadedBuild? _newest;

    /// <summary>Turns to a version's services, and disposes the earlier ones unless they are still needed.</summary>
    public Task UseAsync(LoadedBuild build, bool keepsEarlier = false)
    {
        if (build == _newest)
        {
            return Task.CompletedTask;
        }

        _newest = build;
        var earlier = _versions;
        _versions = [new(build.BuildServices, isOwned: true), .. keepsEarlier ? earlier : []];
        return keepsEarlier || earlier.Length == 0 ? Task.CompletedTask : StopAsync(earlier);
    }

    public object? GetService(Type serviceType) => serviceType == typeof(IServiceScopeFactory)
        ? this
        : _versions.Select(version => version.GetService(serviceType)).FirstOrDefault(service => service is not null);

    public IServiceScope CreateScope() => new Scope(this);

    public async ValueTask DisposeAsync() => await StopAsync(Interlocked.Exchange(ref _versions, []));

    private async Task StopAsync(ServiceSession[] versions)
    {
        foreach (var version in versions)
        {
            await version.StopAsync(warn);
        }
    }

    private async Task EndScopesAsync()
    {
        foreach (var version in _versions)
        {
            await version.EndScopeAsync(warn);
        }
    }

    /// <summary>The host's scope outlives reloads, so it stands for the scope of whichever version is in use.</summary>
    private sealed class Scope(ToolServices services) : IServiceScope, IAsyncDisposable
    {
        public IServiceProvider ServiceProvider => services;

        public void Dispose() => services.EndScopesAsync().GetAwaiter().GetResult();

        public async ValueTask DisposeAsync() => await services.EndScopesAsync();
    }
}
