namespace CommandRunner.Analyzers;

/// <summary>Works out what an expression may stand for. What it cannot be sure of, it leaves out.</summary>
internal static class ValueReader
{
    /// <summary>The command whose record or definition has this type.</summary>
    public static INamedTypeSymbol? CommandOf(ITypeSymbol? type)
    {
        var record = type is INamedTypeSymbol { Arity: 2 } definition && definition.IsRuntime("CommandDefinition") ? definition.TypeArguments[0] : type;
        return record is { Name: Names.ArgumentResult, ContainingType: { } owner } && owner.CommandAttribute() is not null ? owner : null;
    }

    /// <summary>Whether a parameter of this type can carry a command, its name or a callback.</summary>
    public static bool CanCarry(ITypeSymbol type) =>
        type is IArrayTypeSymbol array ? CanCarry(array.ElementType)
        : type.SpecialType == SpecialType.System_String || type.TypeKind is TypeKind.Delegate or TypeKind.TypeParameter
            || type.IsRuntime("CommandDefinition") || type.IsRuntime("IArgumentResult");

    public static IEnumerable<Value> Read(IOperation expression, SyntaxNode site, ProjectScope project, CancellationToken token)
    {
        var seen = new HashSet<SyntaxNode>();
        var pending = new Stack<IOperation>([expression]);
        while (pending.Count > 0)
        {
            var operation = pending.Pop().Unwrapped();
            if (Directly(operation, site) is { } value)
            {
                yield return value;
            }
            else if (operation is not (ILocalReferenceOperation or IMemberReferenceOperation) || seen.Add(operation.Syntax))
            {
                foreach (var source in SourcesOf(operation, project, token).OfType<IOperation>())
                {
                    pending.Push(source);
                }
            }
        }
    }

    public static FunctionValue Function(Called called)
    {
        if (!called.IsVirtual || !called.Method.CanBeOverridden())
        {
            return new(called.Method, IsVirtualOnThis: false);
        }

        var instance = called.Instance?.Unwrapped().ThroughLocal();
        return instance is IInstanceReferenceOperation ? new(called.Method, IsVirtualOnThis: true) : new(Bodies.Dispatch(called.Method, instance?.Type), IsVirtualOnThis: false);
    }

    private static Value? Directly(IOperation operation, SyntaxNode site) => operation switch
    {
        _ when CommandOf(operation.Type) is { } command => new CommandValue(command, site),
        _ when operation.ConstantText() is { } text => new TextValue(text, site),
        IAnonymousFunctionOperation lambda => new FunctionValue(lambda.Symbol, false),
        IMethodReferenceOperation group => Function(new(group.Method, group.Instance, group.IsVirtual)),
        IParameterReferenceOperation use when !use.Root().Descendants().Any(other => other is IParameterReferenceOperation write && write.Parameter.IsSame(use.Parameter) && write.IsWritten()) =>
            new ParameterValue(use.Parameter),
        _ => null,
    };

    private static IOperation?[] SourcesOf(IOperation operation, ProjectScope project, CancellationToken token) => operation switch
    {
        IDelegateCreationOperation creation => [creation.Target],
        IConditionalOperation choice => [choice.WhenTrue, choice.WhenFalse],
        ICoalesceOperation fallback => [fallback.Value, fallback.WhenNull],
        ISwitchExpressionOperation choice => [.. choice.Arms.Select(arm => arm.Value)],
        IArrayCreationOperation { Initializer: { } array } => [.. array.ElementValues],
        { Syntax: CollectionExpressionSyntax } => [.. operation.ChildOperations],
        IConditionalAccessInstanceOperation => [ReceiverOf(operation)],
        IInvocationOperation { TargetMethod: { Name: "Find" } find } call when find.ContainingType.IsRuntime("CommandCatalog") => [call.Passed(0)],
        IPropertyReferenceOperation { Property.Name: "Name" or "Schema" } use when use.Property.ContainingNamespace.Is(Names.Runtime) => [use.Instance],
        ILocalReferenceOperation local => [.. AssignedTo(local)],
        IFieldReferenceOperation { Field.IsReadOnly: true } use => [FixedValueOf(use.Field, project, token)],
        IPropertyReferenceOperation { Property: { SetMethod: null, IsVirtual: false, IsOverride: false } } use => [FixedValueOf(use.Property, project, token)],
        _ => [],
    };

    private static IOperation? ReceiverOf(IOperation placeholder)
    {
        var part = placeholder;
        while (part.Parent is not null && !(part.Parent is IConditionalAccessOperation access && access.WhenNotNull == part))
        {
            part = part.Parent;
        }

        return (part.Parent as IConditionalAccessOperation)?.Operation;
    }

    /// <summary>The values given before the use, from the last one that is sure to be given. An initializer counts only if nothing replaces it.</summary>
    private static List<IOperation> AssignedTo(ILocalReferenceOperation use)
    {
        var declarator = use.Declarator();
        if (declarator?.Parent is IForEachLoopOperation loop)
        {
            return [loop.Collection];
        }

        var writes = use.UsesOf(use.Local).Where(other => other.IsWritten() && other.Syntax.SpanStart < use.Syntax.SpanStart).Select(write => write.Parent!).ToList();
        var lastCertain = writes.FindLastIndex(write => write.Parent?.Parent is IBlockOperation block && block.Syntax.Contains(use.Syntax));
        var values = writes.Skip(lastCertain).OfType<ISimpleAssignmentOperation>().Select(write => write.Value).ToList();
        return writes.Count == 0 && declarator?.Initializer is { } initializer ? [initializer.Value]
            : writes.TrueForAll(write => write is ISimpleAssignmentOperation) ? values
            : [];
    }

    private static IOperation? FixedValueOf(ISymbol member, ProjectScope project, CancellationToken token)
    {
        var expression = (project.Owns(member) ? member.OriginalDefinition.Declarations<SyntaxNode>().FirstOrDefault() : null) switch
        {
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value ?? property.ExpressionBody?.Expression,
            _ => null,
        };
        return expression is null ? null : project.ModelOf(expression.SyntaxTree).GetOperation(expression, token);
    }
}
