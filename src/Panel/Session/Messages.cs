using System.Collections.Immutable;
using System.Globalization;

namespace CommandRunner.Panel;

internal sealed record Message(long Id, string Time, string Text, Severity Severity);

/// <summary>The latest notifications, warnings and traces, for reading after their toasts are gone. Any thread may call it.</summary>
internal sealed class Messages(Redraws redraws)
{
    private const int MostKept = 200;

    private readonly Lock _lock = new();
    private long _lastId;

    public ImmutableList<Message> NewestFirst { get; private set; } = [];

    public void Add(string text, Severity severity)
    {
        text = Words.Shorten(text);
        lock (_lock)
        {
            // The runner both warns and notifies of a failure.
            var isEcho = severity != Severity.Info && NewestFirst is [{ Severity: not Severity.Info } last, ..] && last.Text == text;
            var kept = isEcho ? NewestFirst.RemoveAt(0) : NewestFirst.Count == MostKept ? NewestFirst.RemoveAt(MostKept - 1) : NewestFirst;
            NewestFirst = kept.Insert(0, new(++_lastId, DateTime.Now.ToString("HH:mm:ss", CultureInfo.InvariantCulture), text, severity));
        }

        redraws.Request();
    }
}
