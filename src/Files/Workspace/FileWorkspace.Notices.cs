using System.Collections.Concurrent;

namespace CommandRunner.Files;

public sealed partial class FileWorkspace
{
    private const int MostNamed = 5;

    private readonly ConcurrentDictionary<string, bool> _told = [];
    private Action<string>? _listener;

    /// <summary>With a listener, a file that cannot be used is reported and passed by. Without one, nobody would hear of it, so it is an error.</summary>
    internal bool HasListener => _listener is not null;

    /// <summary>Whether an edit that could not be saved where its file is should be refused at once, and not with the whole save.</summary>
    internal bool IsSavedInPlace { get; private set; }

    /// <summary>Makes a host the listener.</summary>
    internal void Serve(Action<string> warn, bool savesInPlace) => (_listener, IsSavedInPlace) = (warn, savesInPlace);

    /// <summary>Tells the listener of what a save in place would do, and its user may not expect.</summary>
    /// <exception cref="IOException">The save is too large.</exception>
    internal void ReviewSave()
    {
        var changes = Staging.GetChanges();
        FileJournal.RequireFits(changes.Files);
        var replaced = changes.Files.Where(change => change.Before?.Status is not null).ToList();
        TellOf("This changes read-only files", replaced.Where(change => change.Before!.Status!.IsReadOnly).Select(change => change.Path));
        TellOf(
            "These files have other hard links, which keep the old content",
            replaced.Where(change => change.After is not null && change.Before!.Status!.Links > 1).Select(change => change.Path));

        // A command that creates ignored files, as a build does, means to.
        var ignore = new GitIgnore(Root);
        var existing = changes.Files.Where(change => change.Before is not null).Select(change => change.Path).Concat(changes.Moves.Select(move => move.From));
        TellOf("This changes files that git ignores, which --skip-ignored would leave out", existing.Where(ignore.IsIgnored));
    }

    internal bool TryReading(FileEntry file, Func<bool> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            var isNamed = error.Message.StartsWith(file.Path + " ", StringComparison.Ordinal);
            var reason = error is UnauthorizedAccessException ? "permission denied." : error.Message;
            Tell(isNamed ? $"Skipped: {error.Message}" : $"Skipped: {file.Path} cannot be read: {reason}");
            return false;
        }
    }

    private void TellOf(string what, IEnumerable<string> paths)
    {
        var all = paths.ToList();
        if (all.Count > 0)
        {
            var more = all.Count > MostNamed ? $" and {all.Count - MostNamed} more" : "";
            Tell($"{what}: {string.Join(", ", all.Take(MostNamed))}{more}.");
        }
    }

    private void Tell(string message)
    {
        if (_told.TryAdd(message, true))
        {
            _listener?.Invoke(message);
        }
    }
}
