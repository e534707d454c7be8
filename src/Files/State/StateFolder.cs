namespace CommandRunner.Files;

/// <summary>Where last values, presets and journals are kept.</summary>
internal static class StateFolder
{
    public const string Variable = "COMMANDRUNNER_HOME";

    /// <summary>The folder, which may not exist yet.</summary>
    public static string Locate() =>
        Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen ? Path.GetFullPath(chosen) : InApplicationData();

    private static string InApplicationData() =>
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify) is { Length: > 0 } data
            ? Path.Combine(data, "CommandRunner")
            : throw new IOException($"This user has no application-data folder. Set {Variable} to a folder for saved values and the journal.");

    /// <summary>Creates a folder that only its owner can read, since state holds copies of the user's files and values.</summary>
    public static void CreatePrivate(string folder)
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(folder);
        }
        else
        {
            Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    /// <summary>A file name for any text: a part that people can read, and a hash (64-bit FNV-1a) that tells it from others.</summary>
    public static string NameFor(string readable, string identity)
    {
        const int LongestReadablePart = 40;
        var letters = readable.ToCharArray(0, Math.Min(readable.Length, LongestReadablePart));
        for (var i = 0; i < letters.Length; i++)
        {
            letters[i] = char.IsAsciiLetterOrDigit(letters[i]) ? char.ToLowerInvariant(letters[i]) : '_';
        }

        var hash = 14695981039346656037;
        foreach (var letter in identity)
        {
            hash = (hash ^ letter) * 1099511628211;
        }

        return new string(letters) + "-" + hash.ToString("x16", System.Globalization.NumberFormatInfo.InvariantInfo);
    }

    /// <summary>Renames a damaged file so that nothing overwrites it, and returns its new path.</summary>
    public static string SetAside(string path)
    {
        var aside = path + ".damaged";
        for (var number = 2; Path.Exists(aside); number++)
        {
            aside = $"{path}.damaged-{number}";
        }

        Directory.Move(path, aside);
        return aside;
    }
}
