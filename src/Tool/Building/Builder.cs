using System.Runtime.CompilerServices;

namespace CommandRunner.Tool;

/// <summary>Gives the build of some sources: from the cache, the SDK's compiler server, or else the compiler, which is loaded only then.</summary>
internal sealed class Builder(BuildCache cache, PackageStore packages, Action<string> warn)
{
    private FolderCompiler? _compiler;
    private bool _hasWarned;

    public bool UsesServer { get; set; }

    public FolderCompiler Compiler =>
        LazyInitializer.EnsureInitialized(ref _compiler, () => new((sources, token) => Dependencies.Of(sources, packages, token)));

    public Build Get(SourceSet sources, CancellationToken token) => sources.Files.Count == 0 ? Build.Empty : cache.Find(sources) ?? Compile(sources, token);

    /// <summary>Compiles for nothing but to have the compiler loaded and jitted. From then on it is quicker than the server, as it keeps its trees.</summary>
    public void WarmUp(SourceSet sources, CancellationToken token)
    {
        Compiler.Compile(sources, Dependencies.Of(sources, packages, token), token);
        UsesServer = false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Build Compile(SourceSet sources, CancellationToken token)
    {
        var dependencies = Dependencies.Of(sources, packages, token);
        var server = UsesServer ? CompilerServer.Find() : null;
        var build = (server?.TryCompile(sources, dependencies, token) ?? CompileHere(sources, dependencies, token)) with { Packages = dependencies.Packages };
        try
        {
            if (!dependencies.IsTransient)
            {
                cache.Add(sources, build);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (!Interlocked.Exchange(ref _hasWarned, true))
            {
                warn($"The compiled commands could not be cached, so the next start compiles them again: {error.Message}");
            }
        }

        return build;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Build CompileHere(SourceSet sources, Dependencies dependencies, CancellationToken token) => Compiler.Compile(sources, dependencies, token);
}
