using System.Reflection;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;
using ModelContextProtocol.Server;

namespace CommandRunner.Mcp;

/// <summary>Answers one client until it leaves, or the user stops the program.</summary>
internal sealed class ToolServer(HostContext host, ICommandSource source)
{
    private readonly CallQueue _queue = new();
    private readonly Lock _lock = new();
    private readonly string _startFolder = Environment.CurrentDirectory;
    private Toolbox? _toolbox;

    /// <summary>Whether a notification's first button is pressed, as under --yes.</summary>
    public bool AcceptsQuestions { get; init; }

    public async Task RunAsync(ProtocolStreams streams)
    {
        using var closing = CancellationTokenSource.CreateLinkedTokenSource(host.Token);
        var changes = new ListChanges();
        await using var transport = new QueuedTransport(new StreamServerTransport(streams.Input, streams.Output, host.ProgramName), _queue);
        await using var server = McpServer.Create(transport, Configure(changes, closing.Token));
        var serving = server.RunAsync(closing.Token);
        var watching = source.WatchAsync(changes.Announce, closing.Token);
        await transport.ReceiveAsync(closing.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        // Nobody is left to read a result, so a run in progress is cancelled and not saved.
        await closing.CancelAsync();
        await Task.WhenAll(serving, watching).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await _queue.CloseAsync();
    }

    private McpServerOptions Configure(ListChanges changes, CancellationToken closing)
    {
        var version = Assembly.GetEntryAssembly()?.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;
        var options = new McpServerOptions
        {
            ServerInfo = new Implementation { Name = host.ProgramName, Version = version ?? "unknown" },
            ServerInstructions = Instructions.Of(host),
            ToolCollection = source.CanChange ? changes : null,
        };
        options.Handlers.ListToolsHandler = (_, token) => new(List(token));
        options.Handlers.CallToolHandler = async (request, token) =>
        {
            using var either = CancellationTokenSource.CreateLinkedTokenSource(token, closing);
            return await _queue.RunAsync(request.JsonRpcRequest.Id, () => CallAsync(request, either.Token), either.Token);
        };
        options.Filters.Message.IncomingFilters.Add(FreeingPlaces);
        return options;
    }

    /// <summary>A call that is cancelled before it reaches its handler gets no answer of any kind, so only its end here tells of it.</summary>
    private McpMessageHandler FreeingPlaces(McpMessageHandler next) => async (context, token) =>
    {
        try
        {
            await next(context, token);
        }
        catch (OperationCanceledException) when (context.JsonRpcMessage is JsonRpcRequest { Method: RequestMethods.ToolsCall } call)
        {
            _queue.Drop(call.Id);
            throw;
        }
    };

    private ListToolsResult List(CancellationToken token)
    {
        try
        {
            return new ListToolsResult { Tools = [.. ReadToolbox(token).Tools] };
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // The SDK hides the message of any other exception.
            throw new McpException(error.Message, error);
        }
    }

    private async Task<CallToolResult> CallAsync(RequestContext<CallToolRequestParams> request, CancellationToken token)
    {
        var progress = request.Params?.ProgressToken is { } listener
            ? new ProgressRelay(value => request.Server.NotifyProgressAsync(listener, value, cancellationToken: token))
            : null;
        var call = new ToolCall(host, new ToolInput(request.Params?.Arguments), token) { Progress = progress, AcceptsQuestions = AcceptsQuestions };
        Ending ending;
        try
        {
            // A command may have changed the current folder, from which the workspace is found.
            Environment.CurrentDirectory = _startFolder;
            var toolbox = ReadToolbox(token);
            await toolbox.Commands.Activate();
            ending = await toolbox.Find(request.Params?.Name ?? "").Run(call);
        }
        catch (Exception error) when (error is not McpProtocolException)
        {
            ending = Ending.Of(error, token);
        }
        finally
        {
            await host.Services.EndScopeAsync(call.Warn);
            await (progress?.EndAsync() ?? Task.CompletedTask);
        }

        // A cancelled request gets no answer.
        token.ThrowIfCancellationRequested();
        return call.ToResult(ending);
    }

    private Toolbox ReadToolbox(CancellationToken token)
    {
        lock (_lock)
        {
            var commands = source.Read(token);
            if (_toolbox?.Commands != commands)
            {
                _toolbox = new Toolbox(commands, host);
            }

            return _toolbox;
        }
    }

    /// <summary>It stays empty. The SDK tells each client of a change to it in the way that the client's version of the protocol asks.</summary>
    private sealed class ListChanges : McpServerPrimitiveCollection<McpServerTool>
    {
        public void Announce() => RaiseChanged();
    }
}
