using System.Runtime.ExceptionServices;

namespace CommandRunner.Files;

/// <summary>Every write that a save makes, so that a test can fail or stop it at each one.</summary>
internal class Disk
{
    public void Write(string path, ReadOnlyMemory<byte> bytes, UnixFileMode? mode = null) => Do(path, () =>
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        if (!OperatingSystem.IsWindows() && mode is not null)
        {
            // The content of a private file is never readable by others, not even for a moment.
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new FileStream(path, options);
        try
        {
            file.Write(bytes.Span);
        }
        catch (ArgumentOutOfRangeException error)
        {
            // This is how .NET reports EFBIG.
            throw new IOException($"No space for {path}: it is larger than the file system or this process may write.", error);
        }

        if (!OperatingSystem.IsWindows() && mode is not null && File.GetUnixFileMode(file.SafeFileHandle) != mode)
        {
            File.SetUnixFileMode(file.SafeFileHandle, mode.Value);
        }

        file.Flush(flushToDisk: true);
    });

    /// <summary>Each flush waits for the disk, and a file system serves many waits at once. All writers have stopped when this returns or throws.</summary>
    public static void WriteMany<T>(T[] items, Action<T> write)
    {
        const int ItemsPerWriter = 8;
        const int MostWriters = 32;
        var next = -1;
        ExceptionDispatchInfo? failure = null;
        void Work()
        {
            try
            {
                while (Volatile.Read(ref failure) is null && Interlocked.Increment(ref next) is var index && index < items.Length)
                {
                    write(items[index]);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }

        // The thread pool would add threads too slowly for work that only blocks.
        var helpers = Enumerable.Range(0, Math.Min(items.Length / ItemsPerWriter, MostWriters)).Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning)).ToArray();
        Work();
        Task.WaitAll(helpers);
        failure?.Throw();
    }

    public void Rename(string from, string to) => Do(to, () => File.Move(from, to, overwrite: true));

    public void Delete(string path)
    {
        if (File.Exists(path))
        {
            Do(path, () => File.Delete(path));
        }
    }

    public void CreateFolder(string path) => Do(path, () => Directory.CreateDirectory(path));

    public void DeleteFolderIfEmpty(string path)
    {
        if (Directory.Exists(path) && !Directory.EnumerateFileSystemEntries(path).Any())
        {
            Do(path, () => Directory.Delete(path));
        }
    }

    public static bool IsFailure(Exception error) => error is IOException or UnauthorizedAccessException;

    protected virtual void Do(string path, Action write) => write();
}
