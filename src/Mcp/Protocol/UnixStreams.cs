using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using static CommandRunner.Hosting.StandardStreams;

namespace CommandRunner.Mcp;

/// <summary>Moves the client's streams to descriptors that children do not inherit.</summary>
internal static class UnixStreams
{
    private const int StandardInput = 0;
    private const string Descriptors = "/proc/self/fd";

    public static ProtocolStreams Claim()
    {
        var (inputs, outputs) = (CopiesOf(StandardInput), CopiesOf(UnixOutput));
        var streams = new ProtocolStreams(OpenPrivately(StandardInput, FileAccess.Read), OpenPrivately(UnixOutput, FileAccess.Write));
        using var nothing = File.OpenHandle("/dev/null", FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        inputs.ForEach(input => Check(Replace((int)nothing.DangerousGetHandle(), input)));
        outputs.ForEach(output => Check(Replace(UnixError, output)));
        return streams;
    }

    /// <summary>The descriptor, and on Linux its duplicates: a logger that took <see cref="Console.Out"/> before the server began writes to one.</summary>
    private static List<int> CopiesOf(int descriptor)
    {
        List<int> copies = [descriptor];
        var target = new FileInfo($"{Descriptors}/{descriptor}").LinkTarget;

        // A pipe or a socket has a name of its own, such as "pipe:[81]". A file or a terminal may also be open for other reasons.
        if (target is not [.., ']'] || target[0] == '/')
        {
            return copies;
        }

        foreach (var entry in new DirectoryInfo(Descriptors).EnumerateFileSystemInfos())
        {
            var other = int.Parse(entry.Name, CultureInfo.InvariantCulture);
            if (other > UnixError && entry.LinkTarget == target)
            {
                copies.Add(other);
            }
        }

        return copies;
    }

    private static FileStream OpenPrivately(int descriptor, FileAccess access)
    {
        var copy = Check(Duplicate(descriptor));
        Check(Control(copy, CloseOnExec));
        return new FileStream(new SafeFileHandle(copy, ownsHandle: true), access, bufferSize: 0);
    }

    private static int Check(int result) =>
        result >= 0 ? result : throw new IOException($"Standard input and output cannot be kept for the client: {Marshal.GetLastPInvokeErrorMessage()}");
}
