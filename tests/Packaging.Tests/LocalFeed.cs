using CommandRunner.Testing;

namespace CommandRunner.Packaging.Tests;

/// <summary>The solution's packages, packed once into a folder outside the checkout, with a package cache of their own.</summary>
public sealed class LocalFeed : IDisposable
{
    /// <summary>No published package has it, so none can be picked up in place of ours.</summary>
    public const string Version = "0.0.1-local";

    private readonly string _root = Directory.CreateTempSubdirectory("commandrunner-feed-").FullName;

    public LocalFeed()
    {
        Shell.Run("dotnet", ["pack", "--no-restore", "--output", Packages, $"-p:Version={Version}", "-p:RunAnalyzers=false"], Shell.RepositoryRoot).Succeeded();

        // Other people's packages are read from the usual cache, so they are not downloaded again.
        var usualCache = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        File.WriteAllText(Path.Combine(_root, "nuget.config"), $"""
            <configuration>
              <packageSources><add key="local" value="{Packages}" /></packageSources>
              <fallbackPackageFolders><add key="usual" value="{usualCache}" /></fallbackPackageFolders>
            </configuration>
            """);
    }

    public string Packages => Path.Combine(_root, "feed");

    public string PathOf(string package) => Path.Combine(Packages, $"{package}.{Version}.nupkg");

    internal UserProject NewProject(string name) => new(
        Directory.CreateDirectory(Path.Combine(_root, name)).FullName,
        new() { ["NUGET_PACKAGES"] = Path.Combine(_root, "cache"), ["NuGetAudit"] = "false", ["COMMANDRUNNER_HOME"] = Path.Combine(_root, $"{name}-home") });

    public void Dispose() => Directory.Delete(_root, recursive: true);
}

[CollectionDefinition(nameof(LocalFeed))]
public sealed class UsesLocalFeed : ICollectionFixture<LocalFeed>;
