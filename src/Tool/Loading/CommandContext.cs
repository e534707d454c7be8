using System.Reflection;
using System.Runtime.Loader;

namespace CommandRunner.Tool;

/// <summary>Where a build is loaded. Its packages come before the tool's own, so that it gets the versions that it was compiled against.</summary>
internal sealed class CommandContext(Build build, bool isCollectible) : AssemblyLoadContext(LoadedBuild.ContextName, isCollectible)
{
    private readonly AssemblyDependencyResolver? _packages = build.Packages.Length == 0 ? null : new(build.Packages);

    protected override Assembly? Load(AssemblyName assemblyName) =>
        _packages?.ResolveAssemblyToPath(assemblyName) is { } path && !Language.Provides(path) ? LoadFromAssemblyPath(path) : null;

    protected override nint LoadUnmanagedDll(string unmanagedDllName) =>
        _packages?.ResolveUnmanagedDllToPath(unmanagedDllName) is { } path ? LoadUnmanagedDllFromPath(path) : 0;
}
