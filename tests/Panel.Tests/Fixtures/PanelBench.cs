using System.Text;

namespace CommandRunner.Panel.Tests;

/// <summary>Serves the test commands from this process, over a state folder that outlasts a restart.</summary>
public abstract class PanelBench : IAsyncLifetime, IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly List<PanelTab> _tabs = [];
    private CancellationTokenSource _user = new();
    private Task<int>? _run;
    private IBrowserContext? _profile;

    private protected PanelBench() => Host = new CommandHost(Tools.All) { ProgramName = "app" }.WithWorkspace(_ => Yard = new()).WithPanel();

    private protected Sandbox Box { get; } = new();

    private protected CommandHost Host { get; set; }

    private protected Yard Yard { get; private set; } = null!;

    private protected Lines Output { get; private set; } = new();

    private protected Lines Error { get; private set; } = new();

    /// <summary>What the user answers at the terminal; null if there is none.</summary>
    private protected string? Typed { get; set; }

    private protected string Address { get; private set; } = "";

    private protected string ValuesFolder => new HostSession(Host, new(Output, Error, () => Stream.Null), Box.Home, default).State.ValuesFolder;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        var errors = _tabs.SelectMany(tab => tab.Errors).ToList();
        await (_profile?.CloseAsync() ?? Task.CompletedTask);
        await (_run is null ? Task.CompletedTask : StopAsync());
        Assert.Empty(errors);
        Assert.DoesNotContain("Panel error", Error.ToString());
    }

    public void Dispose()
    {
        Box.Dispose();
        _user.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Waits for something that no page shows.</summary>
    private protected static async Task EventuallyAsync<T>(T expected, Func<T> read)
    {
        for (var deadline = DateTime.UtcNow + Patience; !Equals(expected, read()) && DateTime.UtcNow < deadline;)
        {
            await Task.Delay(10);
        }

        Assert.Equal(expected, read());
    }

    private protected Task ExpectCallsAsync(string calls) => EventuallyAsync(calls, () => string.Join(' ', Yard.Calls));

    private protected Task ExpectPositionsAsync(string positions) => EventuallyAsync(positions, () =>
    {
        try
        {
            return Yard.Positions;
        }
        catch (InvalidOperationException)
        {
            return "changing";
        }
    });

    private protected Task<int> RunAsync(params string[] args)
    {
        (Output, Error, _user) = (new(), new(), new());
        var terminal = new Terminal(Output, Error, () => new MemoryStream(Encoding.UTF8.GetBytes(Typed ?? ""))) { IsInteractive = Typed is not null };
        return Task.Run(() => new HostSession(Host, terminal, Box.Home, _user.Token).RunAsync(args));
    }

    private protected async Task StartAsync(params string[] options)
    {
        _run = RunAsync(["panel", "--no-browser", .. options]);
        await Task.WhenAny(_run, Output.First).WaitAsync(Patience);
        Assert.False(_run.IsCompleted, Error.ToString());
        Address = await Output.First;
    }

    /// <summary>As Ctrl+C does.</summary>
    private protected async Task<int> StopAsync()
    {
        await _user.CancelAsync();
        return await EndAsync();
    }

    private protected Task<int> EndAsync()
    {
        // Pages rightly complain of a server that is gone.
        _tabs.Clear();
        return _run!.WaitAsync(Patience);
    }

    private protected async Task<IBrowserContext> ProfileAsync() => _profile ??= await Chromium.NewProfileAsync();

    /// <summary>Starts the panel, and shows this command in a tab.</summary>
    private protected async Task<PanelTab> OpenAsync(string? command = null, params string[] options)
    {
        await ProfileAsync();
        await StartAsync(options);
        var tab = await NewTabAsync();
        await (command is null ? Task.CompletedTask : tab.ChooseAsync(command));
        return tab;
    }

    private protected async Task<PanelTab> NewTabAsync()
    {
        _tabs.Add(await PanelTab.OpenAsync(await ProfileAsync(), Address));
        return _tabs[^1];
    }

    private protected sealed class Lines : StringWriter
    {
        private readonly TaskCompletionSource<string> _first = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task<string> First => _first.Task;

        public override void WriteLine(string? value)
        {
            lock (_first)
            {
                Write(value + "\n");
            }

            _first.TrySetResult(value ?? "");
        }

        public override string ToString()
        {
            lock (_first)
            {
                return base.ToString();
            }
        }
    }
}
