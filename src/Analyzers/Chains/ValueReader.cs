namespace CommandRunner.Analyzers;

/// <summary>
/// Works out what an expression in the call at <paramref name="site"/> may stand for. A collection stands for its items.
/// What it cannot tell, it leaves out.
/// </summary>
internal sealed class ValueReader(SyntaxNode site, ProjectScope project, CancellationToken token)
{
    /// <summary>How deep the arguments of nested calls are read, which bounds the stack.</summary>
    private const int DeepestCall = 4;

    private readonly ValueSources _sources = new(project, token);
    private int _depth;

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

    /// <summary>Likewise, or a collection or a task of them.</summary>
    public static bool CanHold(ITypeSymbol type) =>
        CanCarry(type) || CommandOf(type) is not null || type.IsRuntime("CommandCatalog")
        || (type is INamedTypeSymbol { TypeArguments: [.., var item] } && Sequences.IsOfBaseLibrary(type) && CanHold(item));

    public static FunctionValue Function(Called called)
    {
        if (!called.IsVirtual || !called.Method.CanBeOverridden())
        {
            return new(called.Method, IsVirtualOnThis: false);
        }

        var instance = called.Instance?.Unwrapped().ThroughLocal();
        return instance is IInstanceReferenceOperation
            ? new(called.Method, IsVirtualOnThis: true)
            : new(Bodies.Dispatch(called.Method, instance?.Type), IsVirtualOnThis: false);
    }

    public List<Lead> Read(IOperation expression)
    {
        var leads = new List<Lead>();
        var seen = new HashSet<SyntaxNode>();
        var pending = new Stack<ValueSources.Source>([new(expression, default)]);
        while (pending.Count > 0)
        {
            var (wrapped, doubt) = pending.Pop();
            var operation = wrapped!.Unwrapped();
            if (Directly(operation) is { } value)
            {
                leads.Add(new(value, doubt));
            }
            else if (CatalogLists.CommandsIn(operation, project, token) is { } listed)
            {
                leads.AddRange(listed.Select(command => new Lead(new CommandValue(command.Type, site), doubt.And(Doubt.Item))));
            }
            else if (operation is not (ILocalReferenceOperation or IMemberReferenceOperation) || seen.Add(operation.Syntax))
            {
                var sources = _sources.Of(operation).Where(source => source.Operation is not null).ToList();
                sources.ForEach(source => pending.Push(source with { Doubt = doubt.And(source.Doubt) }));
                if (sources.Count == 0 && ReturnedBy(operation) is { } returned)
                {
                    leads.Add(new(returned, doubt.And(Doubt.Inferred)));
                }
            }
        }

        return leads;
    }

    private static bool IsNeverWritten(IParameterReferenceOperation use) =>
        !use.Root().Descendants().Any(other => other is IParameterReferenceOperation write && write.Parameter.IsSame(use.Parameter) && write.IsWritten());

    private Value? Directly(IOperation operation) => operation switch
    {
        _ when CommandOf(operation.Type) is { } command => new CommandValue(command, site),
        _ when operation.ConstantText() is { } text => new TextValue(text, site),
        IAnonymousFunctionOperation lambda => new FunctionValue(lambda.Symbol, false),
        IMethodReferenceOperation group => Function(new(group.Method, group.Instance, group.IsVirtual)),
        IParameterReferenceOperation use when IsNeverWritten(use) => new ParameterValue(use.Parameter),
        _ => null,
    };

    private ReturnValue? ReturnedBy(IOperation call)
    {
        if (call is not (IInvocationOperation or IPropertyReferenceOperation) || _depth == DeepestCall
            || Bodies.CalledBy(call).Select(Function).FirstOrDefault() is not { } function || !project.Owns(function.Method))
        {
            return null;
        }

        _depth++;
        var arguments = call.ChildOperations.OfType<IArgumentOperation>().Where(argument => argument.Parameter is { } parameter && CanHold(parameter.Type))
            .SelectMany(argument => Read(argument.Value), (argument, lead) => (argument.Parameter!.Ordinal, Lead: lead))
            .ToLookup(passed => passed.Ordinal, passed => passed.Lead);
        _depth--;
        return new(function, arguments, site);
    }
}
