namespace CommandRunner.Analyzers;

/// <summary>A method that an operation calls, and what it is called on.</summary>
internal readonly record struct Called(IMethodSymbol Method, IOperation? Instance, bool IsVirtual);

/// <summary>Gets from a call to the code that it runs.</summary>
internal static class Bodies
{
    /// <summary>Null for a method with no code in this project, or whose code is ours.</summary>
    public static IOperation? Of(IMethodSymbol method, ProjectScope project, CancellationToken token)
    {
        method = (method.PartialImplementationPart ?? method).OriginalDefinition;
        return project.Owns(method) && method.Declarations<SyntaxNode>().FirstOrDefault() is { } declaration and not (TypeDeclarationSyntax or ParameterSyntax)
            ? project.ModelOf(declaration.SyntaxTree).GetOperation(declaration, token)
            : null;
    }

    /// <summary>What follows the <c>=</c> or <c>=></c> of a field or property of this project.</summary>
    public static IOperation? InitializerOf(ISymbol member, ProjectScope project, CancellationToken token)
    {
        var expression = (project.Owns(member) ? member.OriginalDefinition.Declarations<SyntaxNode>().FirstOrDefault() : null) switch
        {
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value ?? property.ExpressionBody?.Expression,
            _ => null,
        };
        return expression is null ? null : project.ModelOf(expression.SyntaxTree).GetOperation(expression, token);
    }

    public static IEnumerable<Called> CalledBy(IOperation operation) => operation switch
    {
        IInvocationOperation call => [new(call.TargetMethod, call.Instance, call.IsVirtual)],
        IObjectCreationOperation { Constructor: { } constructor } => [new(constructor, null, false)],
        IMethodReferenceOperation group => [new(group.Method, group.Instance, group.IsVirtual)],
        IPropertyReferenceOperation { Parent: not INameOfOperation } use when (use.IsWritten() ? use.Property.SetMethod : use.Property.GetMethod) is { } accessor =>
            [new(accessor, use.Instance, use.Instance?.Syntax is not BaseExpressionSyntax)],
        _ => [],
    };

    public static bool CanBeOverridden(this IMethodSymbol method) => method.IsVirtual || method.IsAbstract || method.IsOverride;

    /// <summary>What a virtual call runs on an instance of exactly this type.</summary>
    public static IMethodSymbol Dispatch(IMethodSymbol method, ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol named || !method.CanBeOverridden())
        {
            return method;
        }

        if (method.ContainingType.TypeKind == TypeKind.Interface)
        {
            method = named.FindImplementationForInterfaceMember(method.ConstructedFrom) as IMethodSymbol ?? method;
        }

        return named.SelfAndBases().SelectMany(level => level.GetMembers(method.Name)).OfType<IMethodSymbol>().FirstOrDefault(candidate => Overrides(candidate, method)) ?? method;
    }

    private static bool Overrides(IMethodSymbol? candidate, IMethodSymbol method)
    {
        while (candidate is not null && !candidate.OriginalDefinition.IsSame(method.OriginalDefinition))
        {
            candidate = candidate.OverriddenMethod;
        }

        return candidate is not null;
    }
}
