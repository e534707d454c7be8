using System.Reflection;
using System.Runtime.Loader;

namespace CommandRunner.Tool;

/// <summary>
/// Chooses the Roslyn that this process loads. The SDK's is compiled ahead of time, and so starts in half the time of ours,
/// which is kept in a folder of its own, where the runtime does not find it first.
/// </summary>
internal static class CompilerLocation
{
    private const string Core = "Microsoft.CodeAnalysis";

    private static string OwnFolder => Path.Join(AppContext.BaseDirectory, "compiler");

    private static string Folder => field ??= DotnetSdk.Installed?.CompilerFolder is { } sdk && CanStandIn(sdk) ? sdk : OwnFolder;

    public static void Register() => AssemblyLoadContext.Default.Resolving += static (context, name) =>
        name.Name is Core or $"{Core}.CSharp" ? context.LoadFromAssemblyPath(Path.Join(Folder, $"{name.Name}.dll")) : null;

    private static bool CanStandIn(string folder)
    {
        static Version? VersionIn(string folder) =>
            Path.Join(folder, $"{Core}.dll") is var path && File.Exists(path) ? AssemblyName.GetAssemblyName(path).Version : null;

        // A later SDK's may need a later runtime.
        var sdkVersion = Path.GetFileName(Path.GetFullPath(Path.Join(folder, "..", "..")));
        var isForThisRuntime = sdkVersion.StartsWith($"{Environment.Version.Major}.", StringComparison.Ordinal);
        return isForThisRuntime && VersionIn(folder) >= VersionIn(OwnFolder);
    }
}
