using Microsoft.Extensions.Hosting;

namespace CommandRunner.Hosting;

/// <summary>The services of a Generic Host, which runs for the length of the session.</summary>
internal sealed class HostedServiceSession(IHost host) : ServiceSession(() => host.Services, isOwned: false)
{
    public override async Task<IServiceProvider?> StartAsync(CancellationToken token)
    {
        await host.StartAsync(token);
        return this;
    }

    /// <summary>The commands' scope ends first, since its services may use hosted ones to the last.</summary>
    public override async Task StopAsync(Action<string> warn)
    {
        await base.StopAsync(warn);
        try
        {
            await host.StopAsync();
        }
        catch (Exception error)
        {
            warn($"A hosted service could not be stopped: {error.Message}");
        }

        await DisposeAsync(host, warn);
    }
}
