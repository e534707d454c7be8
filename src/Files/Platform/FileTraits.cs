using Microsoft.Win32.SafeHandles;

namespace CommandRunner.Files;

/// <summary>What a file has beside its bytes and its mode. An edit makes a new file, which is given these.</summary>
/// <param name="Written">Its time; null for that of the write.</param>
/// <param name="Owner">Null for whoever writes it.</param>
/// <param name="Attributes">Its extended attributes, on Linux.</param>
/// <param name="WindowsFlags">Hidden, read-only and the like.</param>
internal sealed record FileTraits(FileTime? Written, FileOwner? Owner, FileAttribute[] Attributes, FileAttributes WindowsFlags)
{
    public const FileAttributes KeptWindowsFlags =
        FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReadOnly | FileAttributes.NotContentIndexed;

    public static FileTraits None { get; } = new(null, null, [], 0);

    public static FileTraits Of(string path, FileStatus status) =>
        new(status.Written, status.Owner, Linux.IsAvailable ? Linux.ReadAttributes(path) : [], status.WindowsFlags);

    /// <summary>Those for other content in the same file. Rights that were granted to a program, and its signatures, do not pass to another.</summary>
    public FileTraits ForEdit() => this with
    {
        Written = null,
        Attributes = Array.FindAll(Attributes, attribute => attribute.Name is not ("security.capability" or "security.ima" or "security.evm")),
    };

    public bool IsSameButForTime(FileTraits other) =>
        Owner == other.Owner
        && WindowsFlags == other.WindowsFlags
        && Attributes.Length == other.Attributes.Length
        && Attributes.Zip(other.Attributes).All(pair => pair.First.Name == pair.Second.Name && pair.First.Value.SequenceEqual(pair.Second.Value));

    /// <summary>Gives a written file what the system lets this user give it. A new owner clears bits of the mode, so the mode is set after this.</summary>
    public void GiveTo(SafeFileHandle file)
    {
        if (Linux.IsAvailable)
        {
            GiveOnLinux(file);
            return;
        }

        if (Written is { } time)
        {
            File.SetLastWriteTimeUtc(file, time.ToDateTime());
        }

        if (OperatingSystem.IsWindows() && WindowsFlags != 0)
        {
            File.SetAttributes(file, WindowsFlags | FileAttributes.Archive);
        }
    }

    private void GiveOnLinux(SafeFileHandle file)
    {
        if (Owner is { } owner)
        {
            Linux.TrySetOwner(file, owner);
        }

        foreach (var attribute in Attributes)
        {
            Linux.TrySetAttribute(file, attribute);
        }

        if (Written is { } time)
        {
            Linux.TrySetTime(file, time);
        }
    }
}

internal readonly record struct FileOwner(uint User, uint Group);

internal sealed record FileAttribute(string Name, byte[] Value);

/// <summary>A time since 1970, finer than a <see cref="DateTime"/>.</summary>
internal readonly record struct FileTime(long Seconds, int Nanoseconds)
{
    public static FileTime Of(DateTime utc) =>
        new(new DateTimeOffset(utc).ToUnixTimeSeconds(), (int)(utc.Ticks % TimeSpan.TicksPerSecond * TimeSpan.NanosecondsPerTick));

    public DateTime ToDateTime() => DateTimeOffset.FromUnixTimeSeconds(Seconds).UtcDateTime.AddTicks(Nanoseconds / TimeSpan.NanosecondsPerTick);
}
