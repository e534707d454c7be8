using Microsoft.Extensions.DependencyInjection;

namespace CommandRunner.Hosting;

/// <summary>The services of one session. The provider is built, and its scope opened, when the first service is asked for.</summary>
internal class ServiceSession(Func<IServiceProvider> build, bool isOwned) : IServiceProvider
{
    private readonly Lock _lock = new();
    private IServiceProvider? _root;
    private IServiceProvider? _scoped;
    private IDisposable? _scope;

    public virtual Task<IServiceProvider?> StartAsync(CancellationToken token) => Task.FromResult<IServiceProvider?>(this);

    public object? GetService(Type serviceType)
    {
        var services = Open();
        try
        {
            return services.GetService(serviceType);
        }
        catch (InvalidOperationException error) when (ServiceChain.Describe(serviceType, error.Message) is { } described)
        {
            throw new InvalidOperationException(described, error);
        }
    }

    /// <summary>The work is over and may be saved, so what goes wrong here is only warned of.</summary>
    public virtual Task StopAsync(Action<string> warn) => _root is null ? Task.CompletedTask : CloseAsync(warn);

    /// <summary>The next service that is asked for opens a new scope.</summary>
    public Task EndScopeAsync(Action<string> warn)
    {
        IDisposable? scope;
        lock (_lock)
        {
            (scope, _scope, _scoped) = (_scope, null, null);
        }

        return DisposeAsync(scope, warn);
    }

    protected static async Task DisposeAsync(object? owner, Action<string> warn)
    {
        try
        {
            if (owner is IAsyncDisposable asynchronous)
            {
                await asynchronous.DisposeAsync();
            }
            else
            {
                (owner as IDisposable)?.Dispose();
            }
        }
        catch (Exception error)
        {
            warn($"A service could not be disposed: {error.Message}");
        }
    }

    private async Task CloseAsync(Action<string> warn)
    {
        await EndScopeAsync(warn);
        await DisposeAsync(isOwned ? _root : null, warn);
    }

    private IServiceProvider Open()
    {
        lock (_lock)
        {
            if (_scoped is null)
            {
                _root ??= build();
                var scope = (_root.GetService(typeof(IServiceScopeFactory)) as IServiceScopeFactory)?.CreateScope();
                (_scope, _scoped) = (scope, scope?.ServiceProvider ?? _root);
            }

            return _scoped;
        }
    }
}
