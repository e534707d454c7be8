using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace CommandRunner.Analyzers;

/// <summary>What all analyzers share about one compilation. Nothing is worked out before a document asks for it.</summary>
internal sealed class ProjectScope
{
    private static readonly ConditionalWeakTable<Compilation, ProjectScope> Known = new();

    private readonly ConcurrentDictionary<INamedTypeSymbol, CommandInfo?> _commands = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();
    private IReadOnlyList<TreeSummary>? _files;

    private ProjectScope(Compilation compilation)
    {
        Compilation = compilation;
        Index = new(this);
        Calls = new(this);
        Cycles = new(Calls);
    }

    public Compilation Compilation { get; }

    public CommandIndex Index { get; }

    public CallGraph Calls { get; }

    public CycleFinder Cycles { get; }

    public static ProjectScope Of(Compilation compilation) => Known.GetValue(compilation, static key => new(key));

    public IReadOnlyList<TreeSummary> Files(CancellationToken token) =>
        _files ??= [.. Compilation.SyntaxTrees.Where(tree => !tree.IsOurOutput()).Select(tree => TreeSummary.Of(tree, token))];

    public bool Owns(ISymbol symbol) => symbol.ContainingAssembly.IsSame(Compilation.Assembly);

    /// <summary>Null unless the type is a command of this project.</summary>
    public CommandInfo? Read(INamedTypeSymbol type, CancellationToken token) =>
        _commands.TryGetValue(type, out var command) ? command : _commands.GetOrAdd(type, Owns(type) ? CommandReader.Read(type, Compilation, token) : null);

    /// <summary>The command's bases in this project, nearest first.</summary>
    public IEnumerable<CommandInfo> BasesOf(CommandInfo command, CancellationToken token) =>
        command.Bases.Select(level => Read(level.OriginalDefinition, token)).OfType<CommandInfo>();

    public SemanticModel ModelOf(SyntaxTree tree) => _models.GetOrAdd(tree, key => Compilation.GetSemanticModel(key));

    /// <summary>Whether it is a command that misses nothing for a reason that has its own message.</summary>
    public bool IsFullyKnown(CommandInfo command) =>
        command.Type.SelfAndBases().All(level => level.TypeKind != TypeKind.Error)
        && command.Fault != CommandFault.RunnableBaseElsewhere
        && command.Bases.All(level => !Owns(level) || CommandFaults.OfDeclaration(level).Fault == CommandFault.None);
}
