using System.Collections.Concurrent;

namespace CommandRunner.Analyzers;

/// <summary>Which commands each command runs. A function is bound once, and only when a walk gets to it.</summary>
internal sealed class CallGraph(ProjectScope project)
{
    private static readonly Flow Nothing = new();

    private readonly ConcurrentDictionary<SyntaxNode, Flow> _flows = new();
    private ILookup<SyntaxNode, CommandCall>? _fromClients;
    private bool? _isAnyCommandRun;

    /// <summary>The code of a function, which is also what identifies it: a lambda's symbol is made anew at each binding.</summary>
    public SyntaxNode? CodeOf(IMethodSymbol method) =>
        project.Owns(method) ? (method.PartialImplementationPart ?? method).OriginalDefinition.Declarations<SyntaxNode>().FirstOrDefault() : null;

    public Flow FlowOf(SyntaxNode code, CancellationToken token) => _flows.GetOrAdd(code, key =>
        key is not (TypeDeclarationSyntax or ParameterSyntax) && project.ModelOf(key.SyntaxTree).GetOperation(key, token) is { } body ? new FlowReader(project, token).Read(body) : Nothing);

    /// <summary>The calls that a command makes while it is on the chain.</summary>
    public IReadOnlyList<CommandCall> OnChain(INamedTypeSymbol type, CancellationToken token) => project.Read(type, token) is { } command
        ? new CommandWalk(this, command.Type, followsCallbacks: false, token).From(command.Hooks.Where(hook => hook.Kind is HookKind.Validate or HookKind.Run or HookKind.OnExecuted))
        : [];

    /// <summary>The calls that a command makes at any time.</summary>
    public IReadOnlyList<CommandCall> AtAnyTime(CommandInfo command, CancellationToken token) =>
        new CommandWalk(this, command.Type, followsCallbacks: true, token).From(command.HooksAndButtons());

    /// <summary>The calls of all client commands, by where they are written.</summary>
    public ILookup<SyntaxNode, CommandCall> FromClients(CancellationToken token) => _fromClients ??=
        project.Index.OnClient(token).SelectMany(client => AtAnyTime(project.Read(client.Type, token)!, token)).ToLookup(call => call.Site);

    /// <summary>The one command that a value stands for, and where it was named.</summary>
    public CommandValue? Resolve(Value value, CancellationToken token) =>
        value is TextValue name && project.Index.Named(name.Text, token) is [var only] ? new(only.Type, name.Site) : value as CommandValue;

    /// <summary>The commands that a document runs, or hands to a function that might.</summary>
    public IEnumerable<CommandValue> NamedIn(DocumentScope document)
    {
        if (!(_isAnyCommandRun ??= project.Files(document.Token).Any(file => file.MentionsRunCommand)))
        {
            return [];
        }

        return document.Summary.Types.SelectMany(type => type.Members).Where(member => member is not BaseTypeDeclarationSyntax && MayHaveProps(member))
            .SelectMany(member => member.DescendantNodesAndSelf())
            .Where(node => node is BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax
                or ArrowExpressionClauseSyntax { Parent: BasePropertyDeclarationSyntax })
            .Select(code => FlowOf(code, document.Token))
            .SelectMany(flow => flow.Runs.Concat(flow.Passes.Select(pass => pass.Value)))
            .Select(value => Resolve(value, document.Token))
            .OfType<CommandValue>();
    }

    private static bool MayHaveProps(MemberDeclarationSyntax member) =>
        member.DescendantTokens().Any(word => word.IsKind(SyntaxKind.IdentifierToken)
            && (TreeSummary.IsRunName(word.ValueText) || word.ValueText.EndsWith("props", StringComparison.OrdinalIgnoreCase)));
}
