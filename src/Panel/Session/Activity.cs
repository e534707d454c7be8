using System.Collections;
using System.Diagnostics;
using System.Globalization;

namespace CommandRunner.Panel;

/// <summary>A run that has lasted long enough to be shown. Its fraction is null until it reports one.</summary>
internal sealed record Progress(string Name, double? Fraction, string? Text);

/// <summary>How a command's last run ended.</summary>
internal sealed record Outcome(string Command, RunStatus Status, string Text);

/// <summary>The run in progress, and the means to cancel it.</summary>
internal sealed class Activity(Redraws redraws) : IDisposable
{
    /// <summary>A shorter run is over before a progress bar could be read.</summary>
    private static readonly TimeSpan Long = TimeSpan.FromMilliseconds(200);

    private CancellationTokenSource _source = new();
    private volatile Running? _running;

    /// <summary>Cancelled by the next Cancel. A run takes it when it is asked for, so Cancel also stops those that wait.</summary>
    public CancellationToken Token => _source.Token;

    public Progress? Progress => _running is { IsLong: true } running ? running.Progress : null;

    public bool IsRunning => _running is not null;

    public bool IsCanceling => _running?.Token.IsCancellationRequested == true;

    public Outcome? Outcome { get; private set; }

    /// <summary>The old source is left to the collector, as a command may still be using its token.</summary>
    public void Cancel()
    {
        _ = Interlocked.Exchange(ref _source, new()).CancelAsync();
        redraws.Request();
    }

    public void Dispose() => _source.Dispose();

    public void Report(RunProgress progress)
    {
        if (_running is { } running)
        {
            running.Progress = running.Progress with { Fraction = progress.Fraction, Text = progress.Text };
            redraws.Request();
        }
    }

    /// <summary>Blocks the queue's thread until the run is over.</summary>
    public T Watch<T>(string name, Func<Task<T>> start, CancellationToken token)
    {
        var running = _running = new(token) { Progress = new(name, null, null) };
        using var timer = new Timer(
            _ =>
            {
                running.IsLong = true;
                redraws.Request();
            },
            null,
            Long,
            Timeout.InfiniteTimeSpan);
        try
        {
            return start().GetAwaiter().GetResult();
        }
        finally
        {
            _running = null;
        }
    }

    public RunResult Execute(EditSession edits, CommandDefinition command, CancellationToken token)
    {
        var clock = Stopwatch.StartNew();
        var result = Watch(command.Name, () => edits.ExecuteAsync(command, null, token), token);
        Outcome = new(command.Name, result.Status, result.Status switch
        {
            RunStatus.Succeeded => $"Done in {Describe(clock.Elapsed)}{(Describe(result.Value, edits.Workspace) is { Length: > 0 } value ? $". Result: {value}" : "")}",
            RunStatus.Failed => $"Failed: {result.Message}{(FailurePlace.Of(result.Error) is { } place ? $" (at {place})" : "")}",
            _ => result.Message!,
        });
        return result;
    }

    public void Refuse(string command, string why) => Outcome = new(command, RunStatus.Rejected, why);

    private static string Describe(TimeSpan time) => time.TotalSeconds < 1
        ? string.Create(CultureInfo.InvariantCulture, $"{Math.Max(1, time.TotalMilliseconds):0} ms")
        : string.Create(CultureInfo.InvariantCulture, $"{time.TotalSeconds:0.0} s");

    /// <summary>A sequence may be lazy or endless, so it is never read.</summary>
    private static string Describe(object? value, CommandWorkspace workspace) => value switch
    {
        NoResult => "",
        ICollection items => Words.Count(items.Count, "item"),
        IEnumerable and not string => "",
        _ => Words.Shorten(ValueText.Of(value, workspace)),
    };

    private sealed class Running(CancellationToken token)
    {
        public CancellationToken Token => token;

        public required Progress Progress { get; set; }

        public bool IsLong { get; set; }
    }
}
