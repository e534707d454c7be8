using System.Runtime.InteropServices;

namespace CommandRunner.Hosting;

/// <summary>The process's standard streams as the system sees them, and so as child processes inherit them. .NET has no API for that.</summary>
internal static partial class StandardStreams
{
    public const int UnixOutput = 1;
    public const int UnixError = 2;
    public const int WindowsOutput = -11;
    public const int WindowsError = -12;

    /// <summary>FIOCLEX. Unlike fcntl's way it takes no variadic argument, which .NET cannot pass on Apple's processors.</summary>
    public static nuint CloseOnExec => OperatingSystem.IsLinux() ? 0x5451u : 0x20006601u;

    /// <summary>Points standard output at standard error, and returns what points it back. If the system refuses, both do nothing.</summary>
    public static Action DivertOutput()
    {
        if (OperatingSystem.IsWindows())
        {
            var handle = GetStdHandle(WindowsOutput);
            _ = SetStdHandle(WindowsOutput, GetStdHandle(WindowsError));
            return () => _ = SetStdHandle(WindowsOutput, handle);
        }

        var kept = Duplicate(UnixOutput);
        if (kept < 0)
        {
            return () => { };
        }

        _ = Control(kept, CloseOnExec);
        _ = Replace(UnixError, UnixOutput);
        return () =>
        {
            _ = Replace(kept, UnixOutput);
            _ = Close(kept);
        };
    }

    [LibraryImport("libc", EntryPoint = "dup", SetLastError = true)]
    public static partial int Duplicate(int descriptor);

    [LibraryImport("libc", EntryPoint = "dup2", SetLastError = true)]
    public static partial int Replace(int source, int replaced);

    [LibraryImport("libc", EntryPoint = "ioctl", SetLastError = true)]
    public static partial int Control(int descriptor, nuint request);

    [LibraryImport("kernel32")]
    public static partial nint GetStdHandle(int stream);

    [LibraryImport("kernel32", SetLastError = true)]
    public static partial int SetStdHandle(int stream, nint handle);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int descriptor);
}
