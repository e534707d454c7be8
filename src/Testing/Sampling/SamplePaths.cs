namespace CommandRunner.Testing;

/// <summary>Files and folders for path arguments. They are in a temporary folder of this process, since a command may write or delete them.</summary>
internal static class SamplePaths
{
    private const string FileName = "sample.txt";
    private const string FolderName = "sample";

    private static readonly string Root = Path.Combine(Path.GetTempPath(), $"commandrunner-samples-{Guid.NewGuid():N}");
    private static readonly object Gate = new();

    static SamplePaths() => AppDomain.CurrentDomain.ProcessExit += (_, _) => Delete();

    public static string[] For(Type type) => [Path.Combine(Root, type == typeof(DirectoryInfo) ? FolderName : FileName)];

    /// <summary>Makes the paths exist, or exist again.</summary>
    public static void Prepare(ArgumentSchema argument)
    {
        if (argument.Kind != ArgumentKind.Path)
        {
            return;
        }

        lock (Gate)
        {
            Directory.CreateDirectory(Path.Combine(Root, FolderName));
            if (!File.Exists(Path.Combine(Root, FileName)))
            {
                File.WriteAllText(Path.Combine(Root, FileName), "Sample\n");
            }
        }
    }

    private static void Delete()
    {
        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It was never made, or a command left a file in it open.
        }
    }
}
