using System.Threading.Channels;
using ModelContextProtocol.Protocol;

namespace CommandRunner.Mcp;

/// <summary>Gives each call its place in the queue before the SDK sees it.</summary>
internal sealed class QueuedTransport(ITransport client, CallQueue queue) : ITransport
{
    private readonly Channel<JsonRpcMessage> _received = Channel.CreateUnbounded<JsonRpcMessage>();

    public string? SessionId => client.SessionId;

    public ChannelReader<JsonRpcMessage> MessageReader => _received.Reader;

    /// <summary>Passes messages on until the client closes its end.</summary>
    public async Task ReceiveAsync(CancellationToken token)
    {
        await foreach (var message in client.MessageReader.ReadAllAsync(token))
        {
            if (message is JsonRpcRequest { Method: RequestMethods.ToolsCall } call)
            {
                queue.Add(call.Id);
            }

            _received.Writer.TryWrite(message);
        }
    }

    public Task SendMessageAsync(JsonRpcMessage message, CancellationToken cancellationToken = default)
    {
        if (message is JsonRpcError refusal)
        {
            queue.Drop(refusal.Id);
        }

        // A write that is cancelled half way would run into the next message.
        cancellationToken.ThrowIfCancellationRequested();
        return client.SendMessageAsync(message, CancellationToken.None);
    }

    /// <summary>The client's transport is left to end with the process: closing it waits for a read that cannot be interrupted.</summary>
    public ValueTask DisposeAsync() => ValueTask.CompletedTask;
}
