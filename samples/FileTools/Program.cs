using CommandRunner.Cli;
using CommandRunner.Files;
using CommandRunner.Mcp;
using FileTools;
using Microsoft.Extensions.DependencyInjection;

return await new CommandHost(Tools.All)
    .WithWorkspace(FileWorkspace.Open)
    .WithServices(() => new ServiceCollection().AddSingleton(_ => new HttpClient { Timeout = Timeout.InfiniteTimeSpan }).BuildServiceProvider())
    .WithMcp()
    .RunAsync(args);
