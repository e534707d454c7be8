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
    private ILookup<ISymbol, INamedTypeSymbol>? _heirs;

    private ProjectScope(Compilation compilation)
    {
        Compilation = compilation;
        Index = new(this);
        Calls = new(this);
        Cycles = new(Calls, isFollowed: _ => true);
        SureCycles = new(Calls, isFollowed: call => call.Doubt.IsNone);
        Recording = new(this);
    }

    public Compilation Compilation { get; }

    public CommandIndex Index { get; }

    public CallGraph Calls { get; }

    public CycleFinder Cycles { get; }

    /// <summary>The cycles whose every call is sure to happen.</summary>
    public CycleFinder SureCycles { get; }

    public Recording Recording { get; }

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

    /// <summary>The project's types that derive from this one, directly or not.</summary>
    public IEnumerable<INamedTypeSymbol> HeirsOf(INamedTypeSymbol type, CancellationToken token)
    {
        _heirs ??= Files(token).SelectMany(file => file.Types).Where(declaration => declaration.BaseList is not null)
            .Select(declaration => ModelOf(declaration.SyntaxTree).GetDeclaredSymbol(declaration, token))
            .OfType<INamedTypeSymbol>()
            .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
            .SelectMany(heir => heir.SelfAndBases().Skip(1), (heir, level) => (Heir: heir, Level: level.OriginalDefinition))
            .ToLookup(pair => (ISymbol)pair.Level, pair => pair.Heir, SymbolEqualityComparer.Default);
        return _heirs[type.OriginalDefinition];
    }

    /// <summary>The project's runnable commands that derive from this type.</summary>
    public IEnumerable<CommandInfo> CommandsUnder(INamedTypeSymbol type, CancellationToken token) =>
        HeirsOf(type, token).Where(heir => !heir.IsAbstract).Select(heir => Read(heir, token)).OfType<CommandInfo>();

    /// <summary>Each place where the user's code has this name. Only the files that contain the word are walked.</summary>
    public IEnumerable<SimpleNameSyntax> Mentions(string name, CancellationToken token) => Compilation.SyntaxTrees
        .Where(tree => !tree.IsOurOutput() && tree.GetText(token).ToString().Contains(name))
        .SelectMany(tree => tree.GetRoot(token).DescendantNodes().OfType<SimpleNameSyntax>())
        .Where(mention => mention.Identifier.ValueText == name);

    public SemanticModel ModelOf(SyntaxTree tree) => _models.GetOrAdd(tree, key => Compilation.GetSemanticModel(key));

    /// <summary>Whether it is a command that misses nothing for a reason that has its own message.</summary>
    public bool IsFullyKnown(CommandInfo command) =>
        command.Type.SelfAndBases().All(level => level.TypeKind != TypeKind.Error)
        && command.Fault != CommandFault.RunnableBaseElsewhere
        && command.Bases.All(level => !Owns(level) || CommandFaults.OfDeclaration(level).Fault == CommandFault.None);
}
