namespace CommandRunner.Analyzers;

/// <summary>What one instance of a command reads and writes of its own state, from the hooks that it serves and all that they call on it.</summary>
internal sealed class FieldUses
{
    private static readonly HashSet<string> Adders = ["Add", "AddRange", "TryAdd", "Insert", "Push", "Enqueue", "Append", "AppendLine", "UnionWith"];

    public List<Use> Reads { get; } = [];

    public List<Use> Writes { get; } = [];

    public static FieldUses Of(IEnumerable<HookInfo> hooks, CommandInfo command, DocumentScope document)
    {
        var uses = new FieldUses();
        var seen = new HashSet<IMethodSymbol>(SymbolEqualityComparer.Default);
        var pending = new Queue<(IMethodSymbol Method, string Hook)>(hooks.Select(hook => (Bodies.Dispatch(hook.Method, command.Type), hook.Name)));
        while (pending.Count > 0)
        {
            var (method, hook) = pending.Dequeue();
            foreach (var operation in seen.Add(method) ? Bodies.Of(method, document.Project, document.Token)?.Descendants() ?? [] : [])
            {
                if (operation is IFieldReferenceOperation or IPropertyReferenceOperation && operation is IMemberReferenceOperation { Instance: IInstanceReferenceOperation, Parent: not INameOfOperation } reference)
                {
                    (IsOnlyWritten(reference) ? uses.Writes : uses.Reads).Add(new(reference.Member, hook, (reference.Syntax as MemberAccessExpressionSyntax)?.Name ?? reference.Syntax));
                }

                foreach (var called in Bodies.CalledBy(operation).Where(call => call.Instance is IInstanceReferenceOperation))
                {
                    pending.Enqueue((called.IsVirtual ? Bodies.Dispatch(called.Method, command.Type) : called.Method, hook));
                }
            }
        }

        return uses;
    }

    /// <summary>A statement such as <c>count++</c> reads too, but nothing comes of that.</summary>
    private static bool IsOnlyWritten(IMemberReferenceOperation reference) => reference.Parent switch
    {
        ISimpleAssignmentOperation or ITupleOperation or IArgumentOperation { Parameter.RefKind: RefKind.Out } => reference.IsWritten(),
        IAssignmentOperation or IIncrementOrDecrementOperation => reference.IsWritten() && reference.Parent.Parent is IExpressionStatementOperation,
        IInvocationOperation { Parent: IExpressionStatementOperation } call => Adders.Contains(call.TargetMethod.Name) && IsOwnCollection(reference.Member),
        IPropertyReferenceOperation { Property.IsIndexer: true } item => item.IsWritten() && IsOwnCollection(reference.Member),
        _ => false,
    };

    /// <summary>One that the instance makes for itself; an injected one may well outlive it.</summary>
    private static bool IsOwnCollection(ISymbol member) =>
        ((member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type) is { } type
        && (type.ContainingNamespace.Is("System.Collections.Generic") || type.Is("System.Text", "StringBuilder"))
        && member.Declarations<SyntaxNode>().SelectMany(declaration => declaration.ChildNodes())
            .Any(node => node is EqualsValueClauseSyntax { Value: BaseObjectCreationExpressionSyntax or CollectionExpressionSyntax });

    public sealed record Use(ISymbol Member, string Hook, SyntaxNode Syntax);
}
