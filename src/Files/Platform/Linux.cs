using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CommandRunner.Files;

/// <summary>What .NET has no call for. Every caller asks <see cref="IsAvailable"/> first, and has another way.</summary>
internal static partial class Linux
{
    private const string Libc = "libc";
    private const int CurrentFolder = -100;
    private const int NoFollowAndFresh = 0x100 | 0x2000;
    private const uint BasicFields = 0x7FF;
    private const int WriteAndEnter = 2 | 1;
    private const int OmitTime = (1 << 30) - 2;

    /// <summary>False too with an old C library or kernel, and in a sandbox that forbids the call.</summary>
    public static bool IsAvailable { get; } = OperatingSystem.IsLinux() && Environment.Is64BitProcess && Probe();

    /// <summary>False if there is nothing at the path, or it cannot be reached. A link is not followed.</summary>
    public static bool TryStat(string path, out Status status) => Statx(CurrentFolder, path, NoFollowAndFresh, BasicFields, out status) == 0;

    public static bool CanWriteIn(string folder) => Access(folder, WriteAndEnter) == 0;

    /// <summary>Only root may give a file away, but anyone may give it to a group of theirs.</summary>
    public static void TrySetOwner(SafeFileHandle file, FileOwner owner)
    {
        if (Fchown(file, owner.User, owner.Group) != 0)
        {
            _ = Fchown(file, uint.MaxValue, owner.Group);
        }
    }

    public static void TrySetTime(SafeFileHandle file, FileTime time) => _ = Futimens(file, [0, OmitTime, time.Seconds, time.Nanoseconds]);

    /// <summary>The extended attributes that can be read. Access lists are among them.</summary>
    public static FileAttribute[] ReadAttributes(string path)
    {
        var names = new byte[Math.Max(Llistxattr(path, null, 0), 0)];
        if (names.Length == 0 || Llistxattr(path, names, names.Length) != names.Length)
        {
            return [];
        }

        List<FileAttribute> attributes = [];
        foreach (var name in System.Text.Encoding.UTF8.GetString(names).Split('\0', StringSplitOptions.RemoveEmptyEntries))
        {
            var value = new byte[Math.Max(Lgetxattr(path, name, null, 0), 0)];
            if (Lgetxattr(path, name, value, value.Length) == value.Length)
            {
                attributes.Add(new(name, value));
            }
        }

        return [.. attributes];
    }

    public static void TrySetAttribute(SafeFileHandle file, FileAttribute attribute) =>
        _ = Fsetxattr(file, attribute.Name, attribute.Value, attribute.Value.Length, 0);

    /// <summary>Flushes the whole file system that a file is on.</summary>
    public static void FlushFileSystemOf(string path)
    {
        using var file = File.OpenHandle(path);
        if (Syncfs(file) != 0)
        {
            throw new IOException($"{Path.GetDirectoryName(path)} could not be flushed to the disk: {Marshal.GetLastPInvokeErrorMessage()}");
        }
    }

    [LibraryImport(Libc, EntryPoint = "geteuid")]
    public static partial uint CurrentUser();

    private static bool Probe()
    {
        try
        {
            return TryStat("/", out _);
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            return false;
        }
    }

    [LibraryImport(Libc, EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint fields, out Status status);

    [LibraryImport(Libc, EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Access(string path, int mode);

    [LibraryImport(Libc, EntryPoint = "fchown")]
    private static partial int Fchown(SafeFileHandle file, uint user, uint group);

    [LibraryImport(Libc, EntryPoint = "futimens")]
    private static partial int Futimens(SafeFileHandle file, ReadOnlySpan<long> times);

    [LibraryImport(Libc, EntryPoint = "llistxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Llistxattr(string path, [Out] byte[]? names, nint size);

    [LibraryImport(Libc, EntryPoint = "lgetxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Lgetxattr(string path, string name, [Out] byte[]? value, nint size);

    [LibraryImport(Libc, EntryPoint = "fsetxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Fsetxattr(SafeFileHandle file, string name, [In] byte[] value, nint size, int flags);

    [LibraryImport(Libc, EntryPoint = "syncfs", SetLastError = true)]
    private static partial int Syncfs(SafeFileHandle file);

    /// <summary>Of <c>struct statx</c>, which unlike <c>struct stat</c> is laid out alike on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    public struct Status
    {
        [FieldOffset(8)] public ulong Flags;
        [FieldOffset(16)] public uint Links;
        [FieldOffset(20)] public uint User;
        [FieldOffset(24)] public uint Group;
        [FieldOffset(28)] public ushort Mode;
        [FieldOffset(32)] public ulong Inode;
        [FieldOffset(40)] public long Length;
        [FieldOffset(96)] public long ChangedSeconds;
        [FieldOffset(104)] public int ChangedNanoseconds;
        [FieldOffset(112)] public long WrittenSeconds;
        [FieldOffset(120)] public int WrittenNanoseconds;
        [FieldOffset(136)] public ulong Device;
    }
}
