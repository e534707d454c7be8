using System.Globalization;
using CommandRunner.Generators;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

namespace CommandRunner.Tool;

/// <summary>Compiles a folder, leaving out what is broken. It keeps the last trees and the generator's state, so an edit costs less than a start.</summary>
internal sealed class FolderCompiler
{
    private readonly Lock _lock = new();
    private Dictionary<(string Path, string Text), SyntaxTree> _trees = [];
    private GeneratorDriver _driver = CSharpGeneratorDriver.Create([new CommandGenerator().AsSourceGenerator()], parseOptions: Toolchain.ParseOptions);

    public FolderModel Model(SourceSet sources, CancellationToken token)
    {
        lock (_lock)
        {
            var keys = sources.Files.Select(file => (Path: sources.FullPathOf(file.Path), file.Text)).ToArray();
            _trees = keys.ToDictionary(key => key, key => _trees.GetValueOrDefault(key) ?? Toolchain.Parse(key.Text, key.Path));
            var trees = Array.ConvertAll(keys, key => _trees[key]);
            _driver = _driver.RunGeneratorsAndUpdateCompilation(Toolchain.Blank.AddSyntaxTrees(trees), out var compilation, out var diagnostics, token);
            return new(compilation, trees.Zip(sources.Files).ToDictionary(pair => pair.First, pair => pair.Second.Path), diagnostics);
        }
    }

    public Build Compile(SourceSet sources, CancellationToken token)
    {
        var whole = Model(sources, token);
        var (image, diagnostics) = Emit(whole, Analyze(whole, token), token);
        Problem[] problems =
        [
            .. diagnostics.Select(diagnostic => Describe(diagnostic, whole)).Concat(sources.Files.Select(file => file.Problem).OfType<Problem>()).Distinct()
                .OrderBy(problem => problem.Path, StringComparer.Ordinal).ThenBy(problem => (problem.Line, problem.Column)).ThenBy(problem => problem.Id, StringComparer.Ordinal),
        ];

        Dictionary<string, string> leftOut = [];
        var (model, cause) = (whole, "");
        var broken = sources.Files.Where(file => file.Problem is { IsError: true }).Select(file => file.Path).Union(Culprits(whole, diagnostics)).ToArray();

        // What is left may fail in turn, for want of a global using or a namespace. Those errors are not its author's.
        for (FileGraph? graph = null; broken.Length > 0; broken = Culprits(model, diagnostics))
        {
            Array.ForEach(broken, path => leftOut[path] = cause);
            foreach (var (dependant, needed) in (graph ??= new(whole, token)).Dependants(broken))
            {
                leftOut.TryAdd(dependant, needed);
            }

            cause = broken is [var only] && cause.Length == 0 ? only : "a file that is left out";
            model = Model(sources.Only(model.Paths.Values.Except(leftOut.Keys).ToHashSet()), token);
            (image, diagnostics) = model.Paths.Count == 0 ? ([], []) : Emit(model, [], token);
        }

        return new(image, CommandsOf(model), problems, Describe(leftOut, whole), DumpOf(whole));
    }

    private static Diagnostic[] Analyze(FolderModel model, CancellationToken token)
    {
        // The compiler's own diagnostics come this way too, so that suppressors see them.
        var analysis = model.Compilation.WithAnalyzers(Toolchain.Analyzers, new AnalyzerOptions([]));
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

    private static BuiltCommand[] CommandsOf(FolderModel model) =>
    [
        .. model.Commands.Where(command => command.Type.GetMembers(Names.Definition).Any(member => member.IsOurOutput()))
            .Select(command => new BuiltCommand(command.Name, ReflectionName(command.Type), model.PathOf(command), IsDebug(command)))
            .DistinctBy(command => command.Name, StringComparer.OrdinalIgnoreCase).OrderBy(command => command.Name, StringComparer.OrdinalIgnoreCase),
    ];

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
