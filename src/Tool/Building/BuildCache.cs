using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using CommandRunner.Files;

namespace CommandRunner.Tool;

/// <summary>Builds by the hash of all that went into them. An entry is written whole and never changed, so processes need no lock.</summary>
internal sealed class BuildCache(string folder)
{
    public const int MostEntries = 100;
    public const long MostBytes = 256 << 20;

    private const string Extension = ".build";

    public string Folder => folder;

    /// <summary>The tool's own files and not its version, which a local build does not change.</summary>
    public string Toolchain { get => field ??= HashToolchain(); init; }

    public Build? Find(SourceSet sources)
    {
        var key = KeyOf(sources);
        var file = new FileInfo(PathOf(key));
        Build? build = null;
        try
        {
            if (file is { Exists: true, Length: <= MostBytes } && (build = BuildFile.Decode(key, File.ReadAllBytes(file.FullName))) is not null)
            {
                // Pruning goes by this time.
                file.LastWriteTimeUtc = DateTime.UtcNow;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Another process pruned it, or the cache is read-only.
        }

        return build is { Packages.Length: > 0 } && !File.Exists(build.Packages) ? null : build;
    }

    public void Add(SourceSet sources, Build build)
    {
        var key = KeyOf(sources);
        StateFolder.CreatePrivate(folder);
        AtomicFile.Write(PathOf(key), BuildFile.Encode(key, build));
        Prune();
    }

    private static string HashToolchain()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes($"{RuntimeInformation.FrameworkDescription} {RuntimeInformation.RuntimeIdentifier}"));
        foreach (var path in (string[])[typeof(BuildCache).Assembly.Location, .. Language.Libraries, .. Language.Analyzers])
        {
            hash.AppendData(File.ReadAllBytes(path));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    private string KeyOf(SourceSet sources) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Toolchain + sources.Hash)));

    private string PathOf(string key) => Path.Join(folder, key + Extension);

    /// <summary>The pattern also takes the drafts of processes that died while writing.</summary>
    private void Prune()
    {
        var (count, bytes) = (0, 0L);
        foreach (var file in new DirectoryInfo(folder).GetFiles($"*{Extension}*").Where(file => file.Exists).OrderByDescending(file => file.LastWriteTimeUtc))
        {
            bytes += file.Length;
            if (++count > MostEntries || (count > 1 && bytes > MostBytes))
            {
                file.Delete();
            }
        }
    }
}
