using System.Runtime.InteropServices;
using static CommandRunner.Hosting.StandardStreams;

namespace CommandRunner.Mcp;

/// <summary>Points the process's standard handles away from the client's streams, and keeps those from children.</summary>
internal static partial class WindowsStreams
{
    private const int StandardInput = -10;
    private const uint Inherit = 1;

    public static ProtocolStreams Claim()
    {
        // These keep the handles that they were opened on.
        var streams = new ProtocolStreams(Console.OpenStandardInput(), Console.OpenStandardOutput());

        // The handle is the process's from here on, so it is never closed.
        using var empty = File.OpenHandle("NUL", FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Inheritable);
        var nothing = empty.DangerousGetHandle();
        empty.SetHandleAsInvalid();

        Replace(StandardInput, nothing);
        Replace(WindowsOutput, GetStdHandle(WindowsError));
        return streams;
    }

    private static void Replace(int stream, nint handle)
    {
        // It fails only for a handle that could not be inherited anyway.
        _ = SetHandleInformation(GetStdHandle(stream), Inherit, 0);
        if (SetStdHandle(stream, handle) == 0)
        {
            throw new IOException($"Standard input and output cannot be kept for the client: {Marshal.GetLastPInvokeErrorMessage()}");
        }
    }

    [LibraryImport("kernel32")]
    private static partial int SetHandleInformation(nint handle, uint mask, uint flags);
}
