using System.Runtime.CompilerServices;

namespace CommandRunner.Tool;

/// <summary>Gives the build of some sources: from the cache, or else from the compiler, which is loaded only then.</summary>
internal sealed class Builder(BuildCache cache, Action<string> warn)
{
    private bool _hasWarned;

    public FolderCompiler Compiler => LazyInitializer.EnsureInitialized(ref field);

    public Build Get(SourceSet sources, CancellationToken token) => sources.Files.Count == 0 ? Build.Empty : cache.Find(sources) ?? Compile(sources, token);

    /// <summary>Compiles for nothing but to have the compiler loaded and jitted, which takes longer than any edit will.</summary>
    public void WarmUp(SourceSet sources, CancellationToken token) => Compiler.Compile(sources, token);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Build Compile(SourceSet sources, CancellationToken token)
    {
        var build = Compiler.Compile(sources, token);
        try
        {
            cache.Add(sources, build);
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
}
