using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Tool;

/// <summary>
/// Which files need which. That a file still compiles without another proves nothing: it may have lost the half of its class
/// that validates, a closer overload, or a command that it runs by name.
/// </summary>
internal sealed class FileGraph
{
    private readonly Dictionary<string, HashSet<string>> _needs;

    public FileGraph(FolderModel model, CancellationToken token)
    {
        var commands = model.Commands.ToLookup(command => command.Name, StringComparer.OrdinalIgnoreCase);
        _needs = model.Paths.ToDictionary(file => file.Value, file => Uses(model.Compilation.GetSemanticModel(file.Key), commands, token).SelectMany(model.FilesOf).ToHashSet());
    }

    /// <summary>These files, and all that they need.</summary>
    public HashSet<string> Closure(IEnumerable<string> paths)
    {
        HashSet<string> found = [];
        for (var queue = new Queue<string>(paths); queue.TryDequeue(out var path);)
        {
            foreach (var needed in found.Add(path) ? _needs[path] : [])
            {
                queue.Enqueue(needed);
            }
        }

        return found;
    }

    /// <summary>Every other file that needs one of these, with the one that it needs in the end.</summary>
    public Dictionary<string, string> Dependants(IReadOnlyCollection<string> paths)
    {
        var users = _needs.SelectMany(file => file.Value, (file, needed) => (User: file.Key, Needed: needed)).ToLookup(use => use.Needed, use => use.User);
        var (found, seen) = (new Dictionary<string, string>(), paths.ToHashSet());
        for (var queue = new Queue<string>(paths); queue.TryDequeue(out var path);)
        {
            foreach (var user in users[path].Where(seen.Add))
            {
                found[user] = found.GetValueOrDefault(path, path);
                queue.Enqueue(user);
            }
        }

        return found;
    }

    private static IEnumerable<ISymbol> Uses(SemanticModel file, ILookup<string, CommandHeader> commands, CancellationToken token) =>
        file.SyntaxTree.GetRoot(token).DescendantNodes().SelectMany(node => node switch
        {
            BaseTypeDeclarationSyntax => file.GetDeclaredSymbol(node, token) is { } declared ? [declared] : [],
            SimpleNameSyntax or BinaryExpressionSyntax or PrefixUnaryExpressionSyntax or AssignmentExpressionSyntax => SymbolsOf(file.GetSymbolInfo(node, token)),
            InvocationExpressionSyntax call => NamedBy(call, file, token).SelectMany(name => commands[name]).Select(command => command.Type),
            _ => [],
        }).Distinct(SymbolEqualityComparer.Default);

    private static IEnumerable<ISymbol> SymbolsOf(SymbolInfo info) => info.CandidateSymbols.Append(info.Symbol).OfType<ISymbol>();

    private static IEnumerable<string> NamedBy(InvocationExpressionSyntax call, SemanticModel file, CancellationToken token) =>
        call.Expression.GetLastToken().ValueText is nameof(Props.RunCommand) or nameof(Props.RunCommandAsync) or nameof(Props.ViewCommand)
            ? call.ArgumentList.Arguments.Select(argument => file.GetConstantValue(argument.Expression, token).Value).OfType<string>()
            : [];
}
