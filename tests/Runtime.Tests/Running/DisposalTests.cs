namespace CommandRunner.Tests;

public sealed partial class DisposalTests
{
    private readonly Rig _rig = new();

    [Fact]
    public void An_async_disposable_command_is_disposed_before_any_call_returns_even_on_a_UI_thread() => MessageLoop.RunAsync(async _ =>
    {
        await _rig.Runner.ExecuteAsync(Connects.Definition);
        Assert.Single(_rig.Calls);
        _rig.Runner.Execute(Connects.Definition);
        _rig.Runner.Press(Connects.Definition, "Ping");
        _rig.Runner.CanExecute(Connects.Definition);

        Assert.Equal(4, _rig.Calls.Count);
    });

    [Fact]
    public async Task A_failure_to_dispose_is_only_warned_of()
    {
        var result = await _rig.Runner.ExecuteAsync(new Connects.ArgumentResult { Fails = true });

        Assert.Equal((RunStatus.Succeeded, "Connects.DisposeAsync failed: reset"), (result.Status, Assert.Single(_rig.Warnings)));
    }

    [Command]
    public sealed partial class Connects(Rig rig) : IAsyncDisposable
    {
        [Argument] public bool Fails { get; init; }

        public async ValueTask DisposeAsync()
        {
            await Task.Yield();
            rig.Calls.Enqueue(Fails ? throw new IOException("reset") : "disposed");
        }

        private static void Run()
        {
        }

        [ButtonArgument]
        private static void Ping()
        {
        }
    }
}
