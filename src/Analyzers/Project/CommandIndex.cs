using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace CommandRunner.Analyzers;

/// <summary>Finds runnable commands by name. Only the classes whose syntax allows that name have their attributes bound.</summary>
internal sealed class CommandIndex(ProjectScope project)
{
    public const string RuntimeAssembly = "CommandRunner.Runtime";

    private static readonly ConditionalWeakTable<IAssemblySymbol, List<CommandHeader>> InAssembly = new();

    private readonly ConcurrentDictionary<CommandCandidate, CommandHeader?> _headers = new();
    private ILookup<string, CommandCandidate>? _byKey;
    private ILookup<string, CommandHeader>? _referenced;

    /// <summary>This project's commands whose names differ from this one at most in case and punctuation.</summary>
    public IEnumerable<CommandHeader> Resembling(string name, CancellationToken token)
    {
        _byKey ??= Candidates(token)
            .SelectMany(candidate => KeysOf(candidate, token), (candidate, key) => (Candidate: candidate, Key: key))
            .ToLookup(entry => entry.Key, entry => entry.Candidate);
        return Bind(_byKey[CommandCandidate.KeyOf(name)], token);
    }

    /// <summary>The commands of this name: the project's own, or failing that, those of its references.</summary>
    public IReadOnlyList<CommandHeader> Named(string name, CancellationToken token) =>
        Resembling(name, token).Where(command => command.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is { Count: > 0 } own ? own : [.. Referenced(token)[name]];

    public IEnumerable<CommandHeader> Own(CancellationToken token) => Bind(Candidates(token), token);

    public IEnumerable<string> AllNames(CancellationToken token) =>
        Bind(Candidates(token), token).Select(command => command.Name).Concat(Referenced(token).Select(sameName => sameName.Key)).OrderBy(name => name, StringComparer.Ordinal);

    public IEnumerable<CommandHeader> OnClient(CancellationToken token) =>
        Bind(Candidates(token).Where(candidate => candidate.MayBeOnClient), token).Where(command => Names.IsOnClient(command.Tags));

    public bool HasCatalog(CancellationToken token) => Candidates(token).Any(candidate => TypeOf(candidate, token) is { } type && CatalogAnalyzer.IsCatalog(type));

    private INamedTypeSymbol? TypeOf(CommandCandidate candidate, CancellationToken token) =>
        project.ModelOf(candidate.Declaration.SyntaxTree).GetDeclaredSymbol(candidate.Declaration, token);

    private IEnumerable<CommandCandidate> Candidates(CancellationToken token) => project.Files(token).SelectMany(file => file.Candidates);

    private HashSet<string> KeysOf(CommandCandidate candidate, CancellationToken token) =>
        !candidate.MayHaveAnyName ? candidate.Keys : HeaderOf(candidate, token) is { } header ? [CommandCandidate.KeyOf(header.Name)] : [];

    private IEnumerable<CommandHeader> Bind(IEnumerable<CommandCandidate> candidates, CancellationToken token) =>
        candidates.Select(candidate => HeaderOf(candidate, token)).OfType<CommandHeader>();

    private CommandHeader? HeaderOf(CommandCandidate candidate, CancellationToken token) => _headers.GetOrAdd(candidate, key =>
        TypeOf(key, token) is { } type && CommandHeader.Read(type) is { IsBase: false } header && header.Attribute.Syntax()?.Parent?.Parent == key.Declaration
            ? header
            : null);

    private ILookup<string, CommandHeader> Referenced(CancellationToken token) => _referenced ??= project.Compilation.SourceModule.ReferencedAssemblySymbols
        .Where(assembly => assembly.Modules.Any(module => module.ReferencedAssemblies.Any(used => used.Name == RuntimeAssembly)))
        .SelectMany(assembly => InAssembly.GetValue(assembly, key => Scan(key, token)))
        .ToLookup(command => command.Name, StringComparer.OrdinalIgnoreCase);

    private static List<CommandHeader> Scan(IAssemblySymbol assembly, CancellationToken token)
    {
        var commands = new List<CommandHeader>();
        var pending = new Stack<INamespaceOrTypeSymbol>([assembly.GlobalNamespace]);
        while (pending.Count > 0)
        {
            token.ThrowIfCancellationRequested();
            var container = pending.Pop();
            foreach (var inner in container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers())
            {
                pending.Push(inner);
            }

            if (container is INamedTypeSymbol { IsAbstract: false } type && CommandHeader.Read(type) is { } header)
            {
                commands.Add(header);
            }
        }

        return commands;
    }
}
