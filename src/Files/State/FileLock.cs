namespace CommandRunner.Files;

/// <summary>A lock between processes. The system releases it when its holder dies, so it is never stale.</summary>
internal static class FileLock
{
    private const int PatienceInSeconds = 60;

    public static IDisposable Take(string path)
    {
        var deadline = Environment.TickCount64 + (PatienceInSeconds * 1000);
        while (true)
        {
            try
            {
                return File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException error) when (IsHeldElsewhere(error))
            {
                if (Environment.TickCount64 > deadline)
                {
                    throw new IOException($"Another process has held {path} for {PatienceInSeconds} seconds. Try again when it has finished.", error);
                }

                Thread.Sleep(10);
            }
        }
    }

    /// <summary>A sharing violation on Windows; elsewhere EWOULDBLOCK, whose number differs between Linux and the BSDs.</summary>
    private static bool IsHeldElsewhere(IOException error) =>
        error.HResult == (OperatingSystem.IsWindows() ? unchecked((int)0x80070020) : OperatingSystem.IsLinux() ? 11 : 35);
}
