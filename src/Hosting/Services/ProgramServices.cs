namespace CommandRunner.Hosting;

/// <summary>The lifetime of a program's services: started for the first command, and stopped after the last.</summary>
/// <param name="open">Null for a program that has none.</param>
internal sealed class ProgramServices(Func<ServiceSession>? open)
{
    private ServiceSession? _session;
    private Task<IServiceProvider?>? _started;

    /// <summary>The services, with hosted ones started; null if the program has none. A start that failed is not tried again.</summary>
    public Task<IServiceProvider?> StartAsync(CancellationToken token)
    {
        _session ??= open?.Invoke();
        return _started ??= _session?.StartAsync(token) ?? Task.FromResult<IServiceProvider?>(null);
    }

    /// <summary>Disposes the scoped services, so that the next request gets its own.</summary>
    public Task EndScopeAsync(Action<string> warn) => _session?.EndScopeAsync(warn) ?? Task.CompletedTask;

    public Task StopAsync(Action<string> warn) => _session?.StopAsync(warn) ?? Task.CompletedTask;
}
