namespace CommandRunner.Analyzers;

/// <summary>Finds the conditions that decide whether a function, once it is called, gets to an operation.</summary>
internal static class Guards
{
    private const int LongestShown = 60;

    /// <param name="operation">What may or may not happen.</param>
    /// <param name="subject">The value that it uses, if any.</param>
    public static Doubt Of(IOperation operation, IOperation? subject = null)
    {
        var conditions = Around(operation, subject).Concat(ExitsBefore(operation)).ToList();
        if (conditions.Count == 0)
        {
            return default;
        }

        return On(conditions[0]) with { IsTested = subject is not null && conditions.Exists(condition => LooksAt(condition, subject)) };
    }

    public static Doubt On(IOperation condition)
    {
        var words = condition.Syntax.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var text = condition is ICatchClauseOperation ? "catch" : string.Join(" ", words);
        return Doubt.Under($"'{(text.Length > LongestShown ? $"{text[..LongestShown]}..." : text)}'");
    }

    /// <summary>The conditions of the branches and loops that the operation is in, innermost first.</summary>
    public static IEnumerable<IOperation> Around(IOperation operation, IOperation? subject = null) =>
        PathUp(operation).Select(part => ConditionFor(part, subject)).OfType<IOperation>().Where(condition => !IsAlwaysMet(condition, operation));

    /// <summary>The operation and those around it, within its function. The clauses of a query count as part of that.</summary>
    private static IEnumerable<IOperation> PathUp(IOperation operation) =>
        operation.Ancestors().Prepend(operation).TakeWhile(part => part is not (IAnonymousFunctionOperation { IsImplicit: false } or ILocalFunctionOperation));

    private static IOperation? ConditionFor(IOperation part, IOperation? subject) => part.Parent switch
    {
        IConditionalOperation choice when part != choice.Condition => choice.Condition,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } both when part == both.RightOperand =>
            both.LeftOperand,
        ICoalesceOperation fallback when part == fallback.WhenNull => fallback.Value,
        ICoalesceAssignmentOperation fallback when part == fallback.Value => fallback.Target,
        IConditionalAccessOperation access when part == access.WhenNotNull => access.Operation,
        ISwitchOperation choice when part != choice.Value => choice.Value,
        ISwitchExpressionOperation choice when part != choice.Value => choice.Value,
        IWhileLoopOperation { ConditionIsTop: true } loop when part == loop.Body => loop.Condition,
        IForLoopOperation loop when part != loop.Condition && !loop.Before.Contains(part) => loop.Condition,
        IForEachLoopOperation loop when part == loop.Body && MayBeEmpty(loop, subject) => loop.Collection,
        ICatchClauseOperation handler => handler,
        IAnonymousFunctionOperation { IsImplicit: true } clause => clause.Ancestors().OfType<IInvocationOperation>().FirstOrDefault()?.Passed(0),
        _ => null,
    };

    private static bool IsAlwaysMet(IOperation condition, IOperation operation) =>
        condition.ConstantValue.Value is true && condition.Parent switch
        {
            IConditionalOperation choice => choice.WhenTrue.Syntax.Contains(operation.Syntax),
            var other => other is ILoopOperation,
        };

    /// <summary>A loop that hands out the command has at least that item.</summary>
    private static bool MayBeEmpty(IForEachLoopOperation loop, IOperation? subject)
    {
        var givesSubject = subject is not null && VariablesIn(subject).Any(variable => loop.Locals.Any(variable.IsSame));
        var hasItems = Sequences.WrittenItems(loop.Collection.Unwrapped())?.Exists(item => !Sequences.IsSpread(item)) == true;
        return !givesSubject && !hasItems;
    }

    /// <summary>The conditions under which an earlier statement jumps past the operation.</summary>
    private static IEnumerable<IOperation> ExitsBefore(IOperation operation)
    {
        foreach (var part in PathUp(operation).Where(part => part.Parent is IBlockOperation or ISwitchCaseOperation))
        {
            foreach (var earlier in part.Parent!.ChildOperations.TakeWhile(sibling => sibling != part).Where(sibling => !sibling.IsFunction()))
            {
                foreach (var exit in earlier.OwnOperations().Prepend(earlier).Where(inner => Leaves(inner, earlier)))
                {
                    yield return Around(exit).FirstOrDefault() ?? exit;
                }
            }
        }
    }

    private static bool Leaves(IOperation operation, IOperation statement) => operation switch
    {
        IReturnOperation => operation.Kind != OperationKind.YieldReturn,
        IThrowOperation or IBranchOperation { BranchKind: BranchKind.GoTo } => true,
        IBranchOperation jump => jump.GetCorrespondingOperation() is { } target && !statement.Syntax.Contains(target.Syntax),
        _ => false,
    };

    /// <summary>A local that is declared in a loop is taken to say something of that loop's item.</summary>
    private static bool LooksAt(IOperation condition, IOperation subject)
    {
        var loop = subject.Ancestors().OfType<ILoopOperation>().FirstOrDefault();
        if (condition.Parent == loop)
        {
            return false;
        }

        var used = VariablesIn(subject).ToList();
        return VariablesIn(condition).Any(variable => used.Exists(variable.IsSame) || IsDeclaredIn(loop, variable));
    }

    private static bool IsDeclaredIn(ILoopOperation? loop, ISymbol variable) =>
        loop is not null && variable.Locations is [var place, ..] && loop.Syntax.Span.Contains(place.SourceSpan);

    private static IEnumerable<ISymbol> VariablesIn(IOperation expression) => expression.DescendantsAndSelf()
        .Select(part => (part as ILocalReferenceOperation)?.Local ?? (ISymbol?)(part as IParameterReferenceOperation)?.Parameter)
        .OfType<ISymbol>();
}
