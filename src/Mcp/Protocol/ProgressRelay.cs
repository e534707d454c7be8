using System.Threading.Channels;
using ModelContextProtocol;

namespace CommandRunner.Mcp;

/// <summary>Passes a run's progress on without holding the run up. The first reports all go out; of a flood, only the newest does now and then.</summary>
internal sealed class ProgressRelay
{
    private const int MostUnthinned = 100;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    private readonly Channel<RunProgress> _reports =
        Channel.CreateBounded<RunProgress>(new BoundedChannelOptions(MostUnthinned) { FullMode = BoundedChannelFullMode.DropOldest });

    private readonly Func<ProgressNotificationValue, Task> _send;
    private readonly Task _relaying;
    private ProgressNotificationValue? _lastSent;

    public ProgressRelay(Func<ProgressNotificationValue, Task> send)
    {
        _send = send;
        _relaying = Task.Run(RelayAsync);
    }

    /// <summary>Any thread may call it.</summary>
    public void Report(RunProgress progress) => _reports.Writer.TryWrite(progress);

    /// <summary>Sends what is left, since no progress may follow the result. Progress that cannot be sent fails no run.</summary>
    public async Task EndAsync()
    {
        _reports.Writer.TryComplete();
        await _relaying.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task RelayAsync()
    {
        var count = 0;
        await foreach (var oldest in _reports.Reader.ReadAllAsync())
        {
            var report = oldest;
            if (++count > MostUnthinned)
            {
                await Task.Delay(Pause);
                while (_reports.Reader.TryRead(out var newer))
                {
                    report = newer;
                }
            }

            if (Advance(report) is { } next)
            {
                await _send(_lastSent = next);
            }
        }
    }

    /// <summary>The protocol's progress must always rise, but a chained command starts from zero again. Its text still goes out, with the least step.</summary>
    private ProgressNotificationValue? Advance(RunProgress report)
    {
        var (fraction, text) = ((float)report.Fraction, report.Text ?? report.Command.Name);
        if (_lastSent is { } last && fraction <= last.Progress)
        {
            if (text == last.Message || last.Progress >= 1)
            {
                return null;
            }

            fraction = MathF.BitIncrement(last.Progress);
        }

        return new ProgressNotificationValue { Progress = fraction, Total = 1, Message = text };
    }
}
