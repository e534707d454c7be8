using System.Globalization;
using CommandRunner.Generators;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

namespace CommandRunner.Tool;

/// <summary>Compiles a folder, leaving out what is broken. It keeps the last trees and the generator's state, so an edit costs less than a start.</summary>
internal sealed class FolderCompiler(Func<SourceSet, CancellationToken, Dependencies> resolve)
{
    private readonly Lock _lock = new();
    private Dictionary<(string Path, string Text), SyntaxTree> _trees = [];
    private (string[] References, CSharpCompilation Blank)? _base;
    private (AnalyzerSet Set, GeneratorDriver Driver)? _generators;

    /// <summary>The users' own files, for editing them. Leaving the generators out spares a short-lived process jitting them.</summary>
    public FolderModel Model(SourceSet sources, CancellationToken token)
    {
        var dependencies = resolve(sources, token);
        lock (_lock)
        {
            var (compilation, paths) = Parse(sources, dependencies);
            return new(compilation, paths, []) { Extensions = new([]) };
        }
    }

    /// <summary>With the generated code, through which one file can need another.</summary>
    public FolderModel WholeModel(SourceSet sources, CancellationToken token) => WholeModel(sources, resolve(sources, token), token);

    public Build Compile(SourceSet sources, Dependencies dependencies, CancellationToken token)
    {
        var whole = WholeModel(sources, dependencies, token);
        var (image, diagnostics) = Emit(whole, Analyze(whole, token), token);
        var known = sources.Files.Select(file => file.Problem).OfType<Problem>().Concat(dependencies.Problems).ToList();

        // Without its package, a file has many errors that only hide the cause.
        var unrestored = dependencies.Problems.Select(problem => problem.Path).ToHashSet();
        var found = diagnostics.Select(diagnostic => Describe(diagnostic, whole)).Where(problem => !unrestored.Contains(problem.Path));
        var problems = Problem.InOrder(found.Concat(known));

        Dictionary<string, string> leftOut = [];
        var (model, cause) = (whole, "");
        var broken = known.Where(problem => problem.IsError).Select(problem => problem.Path).Union(Culprits(whole, diagnostics)).ToArray();

        // What is left may fail in turn, for want of a global using or a namespace. Those errors are not its author's.
        for (FileGraph? graph = null; broken.Length > 0; broken = Culprits(model, diagnostics))
        {
            Array.ForEach(broken, path => leftOut[path] = cause);
            foreach (var (dependant, needed) in (graph ??= new(whole, token)).Dependants(broken))
            {
                leftOut.TryAdd(dependant, needed);
            }

            cause = broken is [var only] && cause.Length == 0 ? only : "a file that is left out";
            model = WholeModel(sources.Only(model.Paths.Values.Except(leftOut.Keys).ToHashSet()), dependencies, token);
            (image, diagnostics) = model.Paths.Count == 0 ? ([], []) : Emit(model, [], token);
        }

        return new(image, CommandsOf(model), problems, Describe(leftOut, whole), DumpOf(whole));
    }

    private FolderModel WholeModel(SourceSet sources, Dependencies dependencies, CancellationToken token)
    {
        lock (_lock)
        {
            var (written, paths) = Parse(sources, dependencies);
            var (set, driver) = _generators is { } last && last.Set.Paths.SequenceEqual(dependencies.Analyzers) ? last : Start(new(dependencies.Analyzers));
            driver = driver.RunGeneratorsAndUpdateCompilation(written, out var compilation, out var diagnostics, token);
            _generators = (set, driver);
            return new(compilation, paths, diagnostics) { Extensions = set };
        }
    }

    private (Compilation Compilation, Dictionary<SyntaxTree, string> Paths) Parse(SourceSet sources, Dependencies dependencies)
    {
        var keys = sources.Files.Select(file => (Path: sources.FullPathOf(file.Path), file.Text)).ToArray();
        _trees = keys.ToDictionary(key => key, key => _trees.GetValueOrDefault(key) ?? Toolchain.Parse(key.Text, key.Path));
        var trees = Array.ConvertAll(keys, key => _trees[key]);
        if (_base?.References.SequenceEqual(dependencies.References) != true)
        {
            _base = (dependencies.References, Toolchain.With(dependencies.References));
        }

        return (_base!.Value.Blank.AddSyntaxTrees(trees), trees.Zip(sources.Files).ToDictionary(pair => pair.First, pair => pair.Second.Path));
    }

    private static (AnalyzerSet Set, GeneratorDriver Driver) Start(AnalyzerSet set) =>
        (set, CSharpGeneratorDriver.Create([new CommandGenerator().AsSourceGenerator(), .. set.Generators], parseOptions: Toolchain.ParseOptions));

    private static Diagnostic[] Analyze(FolderModel model, CancellationToken token)
    {
        // The compiler's own diagnostics come this way too, so that suppressors see them.
        var analysis = model.Compilation.WithAnalyzers(Toolchain.Analyzers.AddRange(model.Extensions.Analyzers), new AnalyzerOptions([]));
        return [.. model.GeneratorDiagnostics.Concat(analysis.GetAllDiagnosticsAsync(token).GetAwaiter().GetResult()).Where(each => each is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false })];
    }

    private static (byte[] Image, Diagnostic[] Diagnostics) Emit(FolderModel model, Diagnostic[] known, CancellationToken token)
    {
        if (Array.Exists(known, IsError))
        {
            return ([], known);
        }

        using var image = new MemoryStream();
        var result = model.Compilation.Emit(image, options: new(debugInformationFormat: DebugInformationFormat.Embedded), cancellationToken: token);
        return result.Success ? (image.ToArray(), known) : ([], [.. known, .. result.Diagnostics.Where(IsError)]);
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    /// <summary>An error that is in no file may come of one that is. If there is no other, it stops them all.</summary>
    private static string[] Culprits(FolderModel model, Diagnostic[] diagnostics) =>
        diagnostics.Where(IsError).Select(error => model.Blame(error.Location)).OfType<string>().Distinct().Order(StringComparer.Ordinal).ToArray() is [_, ..] blamed ? blamed
        : Array.Exists(diagnostics, IsError) ? [.. model.Paths.Values]
        : [];

    private static Problem Describe(Diagnostic diagnostic, FolderModel model)
    {
        var problem = new Problem(diagnostic.Id, IsError(diagnostic), diagnostic.GetMessage(CultureInfo.InvariantCulture), model.Blame(diagnostic.Location) ?? "");
        var start = diagnostic.Location.GetLineSpan().StartLinePosition;
        return diagnostic.Location.SourceTree is not { } tree ? problem
            : model.Paths.ContainsKey(tree) ? problem with { Line = start.Line + 1, Column = start.Character + 1 }
            : problem with { Message = $"{problem.Message} (in the generated {Path.GetFileName(tree.FilePath)}, line {start.Line + 1})" };
    }

    private static LeftOutFile[] Describe(Dictionary<string, string> leftOut, FolderModel whole)
    {
        var commands = whole.Commands.Where(command => !command.IsBase).ToLookup(whole.PathOf, command => command.Name);
        return [.. leftOut.OrderBy(file => file.Key, StringComparer.Ordinal).Select(file => new LeftOutFile(file.Key, file.Value, [.. commands[file.Key]]))];
    }

    private static BuiltCommand[] CommandsOf(FolderModel model) => BuiltCommand.InOrder(model.Commands
        .Where(command => command.Type.GetMembers(Names.Definition).Any(member => member.IsOurOutput()))
        .Select(command => new BuiltCommand(command.Name, ReflectionName(command.Type), model.PathOf(command), IsDebug(command))));

    private static string ReflectionName(ISymbol symbol) => symbol.ContainingSymbol switch
    {
        INamespaceSymbol { IsGlobalNamespace: true } => symbol.MetadataName,
        var container => $"{ReflectionName(container)}{(container is INamespaceSymbol ? '.' : '+')}{symbol.MetadataName}",
    };

    private static bool IsDebug(CommandHeader command) => command.Attribute.Option(nameof(CommandAttribute.Debug), false);

    private static DumpedFile[] DumpOf(FolderModel model) => !model.Commands.Any(IsDebug) ? [] :
    [
        .. model.Compilation.SyntaxTrees.Select(tree =>
            new DumpedFile(model.Paths.TryGetValue(tree, out var path) ? $"sources/{path}" : $"generated/{Path.GetFileName(tree.FilePath)}", tree.ToString())),
    ];
}
