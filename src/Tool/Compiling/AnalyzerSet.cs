using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CommandRunner.Tool;

/// <summary>The generators and analyzers of the SDK and of packages. Those in one folder share a load context, as they do in the compiler.</summary>
internal sealed class AnalyzerSet
{
    private static readonly Loader SharedLoader = new();

    public AnalyzerSet(string[] paths)
    {
        Paths = paths;
        var files = Array.ConvertAll(paths, path => new AnalyzerFileReference(path, SharedLoader));
        Generators = [.. files.SelectMany(file => file.GetGenerators(LanguageNames.CSharp))];
        Analyzers = [.. files.SelectMany(file => file.GetAnalyzers(LanguageNames.CSharp))];
    }

    public string[] Paths { get; }

    public ImmutableArray<ISourceGenerator> Generators { get; }

    public ImmutableArray<DiagnosticAnalyzer> Analyzers { get; }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        private readonly ConcurrentDictionary<string, AssemblyLoadContext> _contexts = [];

        public void AddDependencyLocation(string fullPath)
        {
            // What an analyzer needs lies beside it, where its context looks.
        }

        public Assembly LoadFromPath(string fullPath) => _contexts.GetOrAdd(Path.GetDirectoryName(fullPath)!, ContextFor).LoadFromAssemblyPath(fullPath);

        private static AssemblyLoadContext ContextFor(string folder)
        {
            var context = new AssemblyLoadContext(folder);
            context.Resolving += (_, name) =>
                Path.Join(folder, $"{name.Name}.dll") is var path && File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
            return context;
        }
    }
}
