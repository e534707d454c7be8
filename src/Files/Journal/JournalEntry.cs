namespace CommandRunner.Files;

/// <summary>One save in a <see cref="FileJournal"/>.</summary>
public sealed record JournalEntry
{
    internal JournalEntry(long id, string name, DateTimeOffset time, int fileCount, long size) =>
        (Id, Name, Time, FileCount, Size) = (id, name, time, fileCount, size);

    /// <summary>What the save was called, usually after its command.</summary>
    public string Name { get; }

    /// <summary>When it was made.</summary>
    public DateTimeOffset Time { get; }

    /// <summary>How many files it created, changed, moved or deleted.</summary>
    public int FileCount { get; }

    /// <summary>Whether it is undone now, and so can be redone.</summary>
    public bool IsUndone { get; internal init; }

    internal long Id { get; }

    /// <summary>The bytes it takes up in the journal.</summary>
    internal long Size { get; }
}

/// <summary>What an undo or a redo does.</summary>
public sealed class JournalStep
{
    internal JournalStep(JournalEntry entry, IReadOnlyList<WorkspaceChange> changes) => (Entry, Changes) = (entry, changes);

    /// <summary>The save that it takes back or makes again.</summary>
    public JournalEntry Entry { get; }

    /// <summary>What happens to each file.</summary>
    public IReadOnlyList<WorkspaceChange> Changes { get; }
}
