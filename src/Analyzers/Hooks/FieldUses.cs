namespace CommandRunner.Analyzers;

/// <summary>What one instance of a command reads and writes of its own state, from the hooks that it serves and all that they call on it.</summary>
internal sealed class FieldUses
{
    private static readonly HashSet<string> Adders = ["Add", "AddRange", "TryAdd", "Insert", "Push", "Enqueue", "Append", "AppendLine", "UnionWith"];

    public List<Use> Reads { get; } = [];

    public List<Use> Writes { get; } = [];

    /// <summary>Whether the instance is handed to other code, which may read anything of it.</summary>
    public bool PassesItself { get; private set; }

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
                    (IsOnlyWritten(reference) ? uses.Writes : uses.Reads).Add(new(reference, hook));
                }

                uses.PassesItself |= operation.IsThis() && operation.Parent is not (IMemberReferenceOperation or IInvocationOperation);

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
            .Any(node => node is EqualsValueClauseSyntax { Value: BaseObjectCreationExpressionSyntax or { IsCollection: true } });

    public sealed record Use(IMemberReferenceOperation Reference, string Hook)
    {
        public ISymbol Member => Reference.Member;

        public SyntaxNode Syntax => (Reference.Syntax as MemberAccessExpressionSyntax)?.Name ?? Reference.Syntax;

        /// <summary>Whether it is in a loop, a lambda or a local function, and so may happen many times or out of order.</summary>
        public bool IsRepeatable => Reference.Ancestors().Any(outer => outer is ILoopOperation || outer.IsFunction());

        /// <summary>Within one method, the order is known.</summary>
        public bool MayFollow(Use write) =>
            Reference.Root() != write.Reference.Root() || Hook != write.Hook || Syntax.SpanStart >= write.Reference.Parent!.Syntax.Span.End
            || (IsRepeatable && write.IsRepeatable) || Reference.Ancestors().Any(Operations.IsFunction)
            || (!write.IsInHookItself && Reference.Parent != write.Reference.Parent);

        /// <summary>A helper may be called many times.</summary>
        public bool IsInHookItself => Reference.Root().Syntax is MethodDeclarationSyntax method && method.Identifier.ValueText == Hook;
    }
}
