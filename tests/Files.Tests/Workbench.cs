namespace CommandRunner.Files.Tests;

/// <summary>A sandbox with ways to open it as a new process would.</summary>
public abstract class Workbench : IDisposable
{
    private protected Sandbox Box { get; } = new();

    private protected FileJournal Journal => new(Box.Root, Box.Home, new Disk());

    public void Dispose()
    {
        Box.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static string[] Paths(IEnumerable<object> files) => [.. files.Select(file => file.ToString()!)];

    private protected FileWorkspace Open(Disk? disk = null) => new(Box.Root, Box.Home, disk ?? new Disk());
}
