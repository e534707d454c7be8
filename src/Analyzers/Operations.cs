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

    /// <summary>What a local holds, if it is never given anything else.</summary>
    public static IOperation ThroughLocal(this IOperation operation) =>
        operation is ILocalReferenceOperation use && use.Declarator()?.Initializer is { } initializer && !use.UsesOf(use.Local).Any(IsWritten) ? initializer.Value.Unwrapped() : operation;
}
