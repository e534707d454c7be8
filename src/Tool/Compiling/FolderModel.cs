using CommandRunner.Reading;
using CommandRunner.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Tool;

/// <summary>A folder as the compiler sees it, with the generator's output.</summary>
/// <param name="compilation">The users' files and the generated ones.</param>
/// <param name="paths">The users' files, each with its path from the folder.</param>
/// <param name="generatorDiagnostics">What the generator reported.</param>
internal sealed class FolderModel(Compilation compilation, Dictionary<SyntaxTree, string> paths, IReadOnlyList<Diagnostic> generatorDiagnostics)
{
    public Compilation Compilation => compilation;

    /// <summary>The generators and analyzers that the folder has beside ours.</summary>
    public required AnalyzerSet Extensions { get; init; }

    public IReadOnlyDictionary<SyntaxTree, string> Paths => paths;

    public IReadOnlyList<Diagnostic> GeneratorDiagnostics => generatorDiagnostics;

    /// <summary>Every class marked as a command, bases and faulty ones included.</summary>
    public IReadOnlyList<CommandHeader> Commands => field ??= [.. TypesIn(compilation.Assembly.GlobalNamespace).Select(CommandHeader.Read).OfType<CommandHeader>()];

    /// <summary>The command that a user means by a word: by its name, its kebab-case or its class.</summary>
    public CommandHeader Get(string word) =>
        Commands.FirstOrDefault(command => command.Name.Equals(word, StringComparison.OrdinalIgnoreCase))
        ?? Commands.FirstOrDefault(command => Words.Match(command.Name, word))
        ?? Commands.FirstOrDefault(command => Words.Match(command.Type.Name, word))
        ?? throw new UsageException($"There is no command named '{word}'.{CommandNames.Hint(word, Commands.Select(command => KebabCase.Of(command.Name)), " 'list' shows them all.")}");

    public string PathOf(CommandHeader command) => paths[command.Attribute.ApplicationSyntaxReference!.SyntaxTree];

    /// <summary>The files that declare a type, or the type that a member is in.</summary>
    public IEnumerable<string> FilesOf(ISymbol symbol) =>
        symbol is INamespaceSymbol || (symbol as INamedTypeSymbol ?? symbol.ContainingType) is not { } type
            ? []
            : type.SelfAndContainers().SelectMany(part => part.DeclaringSyntaxReferences).Select(part => paths.GetValueOrDefault(part.SyntaxTree)).OfType<string>();

    /// <summary>The file that answers for a place: its own or, in generated code, that of the type around it.</summary>
    public string? Blame(Location location)
    {
        if (location.SourceTree is not { } tree || paths.ContainsKey(tree))
        {
            return location.SourceTree is null ? null : paths[location.SourceTree];
        }

        var root = tree.GetRoot();
        var owner = root.FindToken(location.SourceSpan.Start).Parent?.FirstAncestorOrSelf<TypeDeclarationSyntax>() ?? root.DescendantNodes().OfType<TypeDeclarationSyntax>().FirstOrDefault();
        return owner is not null && compilation.GetSemanticModel(tree).GetDeclaredSymbol(owner) is { } type ? FilesOf(type).FirstOrDefault() : null;
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container is INamespaceSymbol space
            ? space.GetMembers().SelectMany(TypesIn)
            : container.GetTypeMembers().SelectMany(TypesIn).Prepend((INamedTypeSymbol)container);
}
