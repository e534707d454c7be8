using System.Net.WebSockets;
using System.Text;
using CommandRunner;

namespace FileTools;

/// <summary>Shows each message of a WebSocket, and connects again whenever it is cut off, until you cancel.</summary>
[Command(Tags = ["web"], AutoRecordChanges = false)]
public partial class Follow
{
    private const int MostBytes = 1 << 20;

    /// <summary>The socket's address.</summary>
    [StringArgument(Position = 0, Label = "Address", PlaceholderText = "wss://")] public required Uri Url { get; init; }

    /// <summary>How many seconds to wait before connecting again. It doubles each time that no message comes.</summary>
    [NumberArgument(Min = 0.01, Max = 3600)] public double FirstWait { get; init; } = 1;

    /// <summary>The most seconds to wait.</summary>
    [NumberArgument(Min = 0.01, Max = 3600)] public double LongestWait { get; init; } = 30;

    [OutputArgument] public string Messages { get; init; } = "";

    private Verdict Validate() =>
        Url is { IsAbsoluteUri: true, Scheme: "ws" or "wss" } ? Verdict.Proceed : Verdict.Abort("The address must start with ws:// or wss://.");

    private async Task Run(Props props, CancellationToken token)
    {
        var output = props.Output(nameof(Messages));
        var wait = FirstWait;
        while (true)
        {
            var ending = "The server closed the connection.";
            try
            {
                await ListenAsync(
                    message =>
                    {
                        output.Print(message);
                        wait = FirstWait;
                    },
                    token);
            }
            catch (WebSocketException error)
            {
                token.ThrowIfCancellationRequested();
                ending = error.Message.TrimEnd('.') + ".";
            }

            wait = Math.Min(wait, LongestWait);
            output.Warn(FormattableString.Invariant($"{ending} Connecting again in {wait:0.##} s."));
            await Task.Delay(TimeSpan.FromSeconds(wait), token);
            wait *= 2;
        }
    }

    private static async Task<string?> ReceiveAsync(WebSocket socket, CancellationToken token)
    {
        using var message = new MemoryStream();
        var buffer = new byte[8192];
        var length = 0L;
        WebSocketReceiveResult part;
        do
        {
            part = await socket.ReceiveAsync(buffer, token);
            length += part.Count;
            message.Write(buffer, 0, length <= MostBytes ? part.Count : 0);
        }
        while (!part.EndOfMessage);

        return part.MessageType switch
        {
            WebSocketMessageType.Close => null,
            WebSocketMessageType.Text when length <= MostBytes => Encoding.UTF8.GetString(message.ToArray()),
            WebSocketMessageType.Text => $"({length} bytes of text, too long to show)",
            _ => $"({length} bytes of binary data)",
        };
    }

    private async Task ListenAsync(Action<string> show, CancellationToken token)
    {
        using var socket = new ClientWebSocket();

        // Without an answer to its pings, a connection that died silently would be waited on for ever.
        socket.Options.KeepAliveTimeout = TimeSpan.FromSeconds(30);
        await socket.ConnectAsync(Url, token);
        while (await ReceiveAsync(socket, token) is { } message)
        {
            show(message);
        }

        await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, token);
    }
}
