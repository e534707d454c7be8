using System.Collections.Concurrent;

namespace CommandRunner.Analyzers;

/// <summary>Which commands each command runs. A function is bound once, and only when a walk gets to it.</summary>
internal sealed class CallGraph(ProjectScope project)
{
    private static readonly Flow Nothing = new();

    private readonly ConcurrentDictionary<SyntaxNode, Flow> _flows = new();
    private ILookup<SyntaxNode, CommandCall>? _fromClients;
    private HashSet<string>? _asyncHelpers;
    private bool? _isAnyCommandRun;

    /// <summary>The code of a function, which is also what identifies it: a lambda's symbol is made anew at each binding.</summary>
    public SyntaxNode? CodeOf(IMethodSymbol method) =>
        project.Owns(method) ? (method.PartialImplementationPart ?? method).OriginalDefinition.Declarations<SyntaxNode>().FirstOrDefault() : null;

    public Flow FlowOf(SyntaxNode code, CancellationToken token) => _flows.GetOrAdd(code, key =>
        key is not (TypeDeclarationSyntax or ParameterSyntax) && project.ModelOf(key.SyntaxTree).GetOperation(key, token) is { } body ? new FlowReader(project, token).Read(body) : Nothing);

    /// <summary>The calls that a command makes while it is on the chain.</summary>
    public IReadOnlyList<CommandCall> OnChain(INamedTypeSymbol type, CancellationToken token)
    {
        if (project.Read(type, token) is not { } command)
        {
            return [];
        }

        var afterValidate = MayReject(command, token) ? Doubt.Under($"the Validate of '{command.Header.Name}'") : default;
        var hooks = command.Hooks.Where(hook => hook.Kind is HookKind.Validate or HookKind.Run or HookKind.OnExecuted)
            .Select(hook => Start(hook).With(hook.Kind == HookKind.Validate ? default : afterValidate));
        return new CommandWalk(this, command.Type, followsCallbacks: false, token).From(hooks);
    }

    /// <summary>The calls that a command makes at any time.</summary>
    public IReadOnlyList<CommandCall> AtAnyTime(CommandInfo command, CancellationToken token) =>
        new CommandWalk(this, command.Type, followsCallbacks: true, token).From(command.HooksAndButtons().Select(Start));

    /// <summary>The calls of all client commands, by where they are written.</summary>
    public ILookup<SyntaxNode, CommandCall> FromClients(CancellationToken token) => _fromClients ??=
        project.Index.OnClient(token).SelectMany(client => AtAnyTime(project.Read(client.Type, token)!, token)).ToLookup(call => call.Site);

    /// <summary>The names of the project's functions that call <c>RunCommandAsync</c>.</summary>
    public HashSet<string> AsyncHelpers(CancellationToken token) => _asyncHelpers ??= [.. project.Files(token).SelectMany(file => file.AsyncHelpers)];

    /// <summary>The one command that a value stands for, and where it was named.</summary>
    public CommandValue? Resolve(Value value, CancellationToken token) =>
        value is TextValue name && project.Index.Named(name.Text, token) is [var only] ? new(only.Type, name.Site) : value as CommandValue;

    /// <summary>The code that a function runs when it is called by this command.</summary>
    public SyntaxNode? CodeOf(FunctionValue function, INamedTypeSymbol? command) =>
        CodeOf(function.IsVirtualOnThis ? Bodies.Dispatch(function.Method, command) : function.Method);

    /// <summary>What a call gives back to this command, as if it were written at the call.</summary>
    public List<Lead> Returned(ReturnValue call, INamedTypeSymbol? command, CancellationToken token)
    {
        var found = new List<Lead>();
        var entered = new HashSet<SyntaxNode>();
        var pending = new Stack<(Lead Lead, Caller? Caller)>([(new(call, Doubt.Inferred), null)]);
        while (pending.Count > 0)
        {
            var (lead, caller) = pending.Pop();
            switch (lead.Value)
            {
                case ReturnValue inner when CodeOf(inner.Function, command) is { } code && entered.Add(code):
                    FlowOf(code, token).Returns.ForEach(returned => pending.Push((returned.With(lead.Doubt), new(inner, caller))));
                    break;
                case ParameterValue passed when caller is not null:
                    caller.Call.Arguments[passed.Parameter.Ordinal].ToList().ForEach(argument => pending.Push((argument.With(lead.Doubt), caller.Outer)));
                    break;
                case CommandValue named:
                    found.Add(lead with { Value = named with { Site = call.Site } });
                    break;
                case TextValue name:
                    found.Add(lead with { Value = name with { Site = call.Site } });
                    break;
                case FunctionValue or ParameterValue:
                    found.Add(lead);
                    break;
            }
        }

        return found;
    }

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
            .SelectMany(flow => flow.Runs.Concat(flow.Passes.Select(pass => pass.Lead)))
            .SelectMany(lead => lead.Value is ReturnValue call ? ReturnedToAnyCommand(call, document.Token) : [lead.Value])
            .Select(value => Resolve(value, document.Token))
            .OfType<CommandValue>();
    }

    private static Lead Start(HookInfo hook) => new(new FunctionValue(hook.Method, IsVirtualOnThis: true), default);

    private IEnumerable<Value> ReturnedToAnyCommand(ReturnValue call, CancellationToken token)
    {
        var owner = call.Function.Method.ContainingType;
        var callers = call.Function.IsVirtualOnThis ? project.HeirsOf(owner, token).Prepend(owner) : [owner];
        return callers.SelectMany(caller => Returned(call, caller, token)).Select(lead => lead.Value);
    }

    private bool MayReject(CommandInfo command, CancellationToken token)
    {
        if (command.Hook(nameof(HookKind.Validate)) is not { } validate)
        {
            return false;
        }

        return Bodies.Of(Bodies.Dispatch(validate.Method, command.Type), project, token) is not { } body || !body.ReturnedValues().All(Accepts);

        static bool Accepts(IOperation verdict) => verdict is IConversionOperation conversion
            ? Accepts(conversion.Operand)
            : verdict is { ConstantValue.Value: true } or IMemberReferenceOperation { Member: { Name: "Proceed", ContainingType.Name: "Verdict" } };
    }

    private static bool MayHaveProps(MemberDeclarationSyntax member) =>
        member.DescendantTokens().Any(word => word.IsKind(SyntaxKind.IdentifierToken)
            && (TreeSummary.IsRunName(word.ValueText) || word.ValueText.EndsWith("props", StringComparison.OrdinalIgnoreCase)));

    private sealed record Caller(ReturnValue Call, Caller? Outer);
}
