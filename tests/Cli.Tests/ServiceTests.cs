using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CommandRunner.Cli.Tests;

public sealed partial class ServiceTests : HostBench
{
    private readonly List<string> _log = [];

    [Fact]
    public void Services_are_created_when_needed_in_dependency_order_and_disposed_in_reverse()
    {
        Host.WithServices(() =>
        {
            _log.Add("build");
            return Register(new ServiceCollection()).BuildServiceProvider(validateScopes: true);
        });

        Run("survey").Succeeded();
        Assert.Empty(_log);
        Run("query").Succeeded();
        Assert.Equal(["build", "+Settings", "+Database", "+Repository", "run", "-Repository", "-Database", "-Settings"], _log);
    }

    [Fact]
    public void A_provider_of_the_callers_is_left_for_the_caller_to_dispose()
    {
        using var provider = Register(new ServiceCollection()).BuildServiceProvider();
        Host.WithServices(provider);
        Run("query").Succeeded();
        Assert.Equal("-Repository", _log[^1]);
    }

    [Theory]
    [InlineData("--fail=false", 0)]
    [InlineData("--fail", 1)]
    public void A_hosted_service_runs_from_before_the_first_command_until_after_the_last(string option, int exitCode)
    {
        Host.WithHost(() =>
        {
            var builder = Microsoft.Extensions.Hosting.Host.CreateEmptyApplicationBuilder(null);
            Register(builder.Services).AddHostedService<Worker>();
            return builder.Build();
        });

        Run("list").Succeeded();
        Assert.Empty(_log);
        Assert.Equal(exitCode, Run("query-twice", option).ExitCode);
        Assert.Equal(["+Settings", "+Worker", "start", "+Database", "+Repository", "run", "run", "-Repository", "stop", "-Database", "-Worker", "-Settings"], _log);
    }

    [Theory]
    [InlineData(typeof(Repository), "Query -> Repository.")]
    [InlineData(typeof(Settings), "Query failed: Database needs a service of type Settings, but none is registered: Repository -> Database -> Settings.")]
    public void A_missing_service_is_named_with_its_chain(Type missing, string message)
    {
        var services = Register(new ServiceCollection());
        services.Remove(services.Single(service => service.ServiceType == missing));
        Host.WithServices(services.BuildServiceProvider());

        var result = Run("query");
        Assert.Equal(1, result.ExitCode);
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public void A_circle_of_services_is_named_with_its_chain()
    {
        Host.WithServices(Register(new ServiceCollection()).AddSingleton<Settings, StoredSettings>().BuildServiceProvider());
        Assert.Matches(@"(?s)Query failed: A circular dependency.*Repository -> \S*Database -> \S*Settings\S* -> \S*Database", Run("query").Error);
    }

    private IServiceCollection Register(IServiceCollection services) =>
        services.AddSingleton(_log).AddScoped<Repository>().AddSingleton<Database>().AddSingleton<Settings>().AddSingleton<Unused>();

    public abstract class Logged : IDisposable
    {
        protected Logged(List<string> log) => (Log = log).Add($"+{GetType().Name}");

        public List<string> Log { get; }

        public void Dispose()
        {
            Log.Add($"-{GetType().Name}");
            GC.SuppressFinalize(this);
        }
    }

    public class Settings(List<string> log) : Logged(log);

    public sealed class StoredSettings(Database database) : Settings(database.Log);

    public sealed class Database(Settings settings) : Logged(settings.Log);

    public sealed class Repository(Database database) : Logged(database.Log);

    public sealed class Unused(List<string> log) : Logged(log);

    public sealed class Worker(Settings settings) : Logged(settings.Log), IHostedService
    {
        public Task StartAsync(CancellationToken cancellationToken) => Task.Run(() => Log.Add("start"), cancellationToken);

        public Task StopAsync(CancellationToken cancellationToken) => Task.Run(() => Log.Add("stop"), cancellationToken);
    }

    [Command]
    public partial class Query(Repository repository)
    {
        private void Run() => repository.Log.Add("run");
    }

    [Command]
    public partial class QueryTwice
    {
        [SwitchArgument] public bool Fail { get; init; }

        private int Run(Props props)
        {
            props.RunCommand(Query.Definition);
            props.RunCommand(Query.Definition);
            return Fail ? throw new InvalidOperationException("It broke") : 0;
        }
    }
}
