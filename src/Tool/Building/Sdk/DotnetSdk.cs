using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace CommandRunner.Tool;

/// <summary>The newest SDK beside the runtime that the tool runs on. The tool works without one, but slower, and without packages.</summary>
internal sealed class DotnetSdk
{
    private const int OldestMajor = 10;

    private readonly string _root;

    private DotnetSdk(string root, string folder) => (_root, CompilerFolder) = (root, Path.Join(folder, "Roslyn", "bincore"));

    /// <summary>Null if there is none.</summary>
    public static DotnetSdk? Installed { get; } = Find(Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..")));

    public string CompilerFolder { get; }

    /// <summary>The generators that every project has, such as that of [GeneratedRegex], and what they need.</summary>
    public string[] Generators
    {
        get
        {
            var pack = Newest(Path.Join(_root, "packs", "Microsoft.NETCore.App.Ref"), version => version.Major == Environment.Version.Major);
            var folder = Path.Join(pack, "analyzers", "dotnet", "cs");
            return pack is not null && Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "*.dll").Order(StringComparer.Ordinal)] : [];
        }
    }

    private string Muxer => Path.Join(_root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");

    public static DotnetSdk? Find(string root) =>
        Newest(Path.Join(root, "sdk"), version => version.Major >= OldestMajor) is { } folder ? new(root, folder) : null;

    /// <summary>Runs <c>dotnet</c>. The output is that of both streams.</summary>
    public (int ExitCode, string Output) Run(IEnumerable<string> arguments, string folder, CancellationToken token)
    {
        var start = new ProcessStartInfo(Muxer, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

        // Those of a build that runs the tool would tie this one to it.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["DOTNET_HOST_PATH"] = Muxer;
        start.Environment["DOTNET_NOLOGO"] = "1";
        using var process = Process.Start(start)!;
        using var stopping = token.Register(process.Kill);
        process.StandardInput.Close();
        var errors = Task.Run(process.StandardError.ReadToEnd, CancellationToken.None);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        token.ThrowIfCancellationRequested();
        return (process.ExitCode, output + errors.GetAwaiter().GetResult());
    }

    /// <summary>A release goes before a preview, even of a later version.</summary>
    private static string? Newest(string parent, Func<Version, bool> fits)
    {
        (bool IsRelease, Version Version, string? Folder) best = (false, new(), null);
        foreach (var folder in Directory.Exists(parent) ? Directory.GetDirectories(parent) : [])
        {
            var parts = Path.GetFileName(folder).Split('-');
            var isRelease = parts.Length == 1;
            if (Version.TryParse(parts[0], out var version) && fits(version) && (isRelease == best.IsRelease ? version > best.Version : isRelease))
            {
                best = (isRelease, version, folder);
            }
        }

        return best.Folder;
    }
}
