namespace CommandRunner.Analyzers;

internal static class Operations
{
    public static IOperation Unwrapped(this IOperation operation)
    {
        while (operation is IConversionOperation { OperatorMethod: null } conversion)
        {
            operation = conversion.Operand;
        }

        return operation;
    }

    public static string? ConstantText(this IOperation operation) => operation.Unwrapped().ConstantValue is { HasValue: true, Value: string text } ? text : null;

    public static bool IsNull(this IOperation operation) => operation.Unwrapped().ConstantValue is { HasValue: true, Value: null };

    /// <summary>The value for a parameter, however the call orders its arguments.</summary>
    public static IOperation? Passed(this IInvocationOperation call, int ordinal) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal)?.Value.Unwrapped();

    public static bool IsOnProps(this IInvocationOperation call) => call.TargetMethod.ContainingType.IsRuntime("Props");

    public static bool RunsCommand(this IInvocationOperation call) => TreeSummary.IsRunName(call.TargetMethod.Name) && call.IsOnProps();

    public static IOperation Root(this IOperation operation)
    {
        while (operation.Parent is { } parent)
        {
            operation = parent;
        }

        return operation;
    }

    public static IEnumerable<ILocalReferenceOperation> UsesOf(this IOperation anyInBody, ILocalSymbol local) =>
        anyInBody.Root().Descendants().OfType<ILocalReferenceOperation>().Where(use => use.Local.IsSame(local));

    public static IVariableDeclaratorOperation? Declarator(this ILocalReferenceOperation use) =>
        use.Root().Descendants().OfType<IVariableDeclaratorOperation>().FirstOrDefault(declarator => declarator.Symbol.IsSame(use.Local));

    public static bool IsWritten(this IOperation reference) => reference.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == reference,
        IIncrementOrDecrementOperation or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => true,
        ITupleOperation tuple => tuple.IsWritten(),
        _ => false,
    };

    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var parent = operation.Parent; parent is not null; parent = parent.Parent)
        {
            yield return parent;
        }
    }

    public static bool IsFunction(this IOperation operation) => operation is IAnonymousFunctionOperation or ILocalFunctionOperation;

    /// <summary>What a function does itself, in the order it is written: without the insides of its lambdas, local functions and <c>nameof</c>s.</summary>
    public static IEnumerable<IOperation> OwnOperations(this IOperation function)
    {
        var pending = new Stack<IOperation>(function.ChildOperations.Reverse());
        while (pending.Count > 0)
        {
            var operation = pending.Pop();
            yield return operation;
            if (!operation.IsFunction() && operation is not INameOfOperation)
            {
                foreach (var child in operation.ChildOperations.Reverse())
                {
                    pending.Push(child);
                }
            }
        }
    }

    public static IEnumerable<IOperation> ReturnedValues(this IOperation function) =>
        function.OwnOperations().OfType<IReturnOperation>().Select(exit => exit.ReturnedValue).OfType<IOperation>();

    /// <summary>The <c>a</c> of <c>a?.b</c>, given what stands for it before <c>.b</c>.</summary>
    public static IOperation? Receiver(this IConditionalAccessInstanceOperation placeholder)
    {
        IOperation part = placeholder;
        while (part.Parent is not null && !(part.Parent is IConditionalAccessOperation access && access.WhenNotNull == part))
        {
            part = part.Parent;
        }

        return (part.Parent as IConditionalAccessOperation)?.Operation;
    }

    public static bool IsThis(this IOperation? operation) =>
        operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    /// <summary>Whether a statement is sure to have run when the code gets to a later use.</summary>
    public static bool IsAlwaysBefore(this IOperation expression, IOperation use) =>
        expression.Parent is IExpressionStatementOperation { Parent: IBlockOperation block } && block.Syntax.Contains(use.Syntax);

    /// <summary>What a local holds, if it is never given anything else.</summary>
    public static IOperation ThroughLocal(this IOperation operation) =>
        operation is ILocalReferenceOperation use && use.Declarator()?.Initializer is { } initializer && !use.UsesOf(use.Local).Any(IsWritten) ? initializer.Value.Unwrapped() : operation;
}
