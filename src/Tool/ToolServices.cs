namespace CommandRunner.Tool;

/// <summary>What a command's constructor can ask for. Not a container, which would remember each type that it was asked about, and so pin old code.</summary>
internal sealed class ToolServices : IServiceProvider, IDisposable
{
    private readonly Lazy<HttpClient> _http = new(() => new());

    public object? GetService(Type serviceType) =>
        serviceType == typeof(HttpClient) ? _http.Value
        : serviceType == typeof(TimeProvider) ? TimeProvider.System
        : null;

    public void Dispose()
    {
        if (_http.IsValueCreated)
        {
            _http.Value.Dispose();
        }
    }
}
