using CommandRunner;
using CommandRunner.Files;
using CommandRunner.Testing;
using Microsoft.Extensions.DependencyInjection;

namespace FileTools.Tests;

public sealed class UndoTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public UndoTests()
    {
        _sandbox.Write("notes.txt", "A Sample line\r\nalpha\r\n");
        _sandbox.Write("Sample.md", "two words\n");
    }

    [Fact]
    public Task Every_command_that_edits_can_be_undone_and_redone()
    {
        // Follow edits nothing, and runs until it is cancelled.
        var editing = new CommandCatalog([.. Tools.All.Where(command => command != Tools.Follow)]);
        return UndoCheck.VerifyAsync(editing, CreateRunner, runner => runner.Workspace.GetChanges());
    }

    public void Dispose() => _sandbox.Dispose();

    private Runner CreateRunner()
    {
        var workspace = FileWorkspace.Open(_sandbox.Root);
        var services = new ServiceCollection().AddSingleton(new HttpClient(new CannedServer())).BuildServiceProvider();
        return new Runner(Tools.All, new RunnerOptions { Workspace = workspace, Services = services }) { Selection = workspace.Select("*") };
    }

    private sealed class CannedServer : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            Task.FromResult(new HttpResponseMessage { Content = new StringContent("Downloaded") });
    }
}
