namespace CommandRunner.Analyzers;

// Locals and parameters: what they were given, by a declaration, a pattern, a loop or an assignment.
internal sealed partial class OriginReader
{
    private readonly Dictionary<IOperation, ILookup<ISymbol, IOperation>> _mentions = [];

    private static ISymbol? VariableOf(IOperation operation) => operation switch
    {
        ILocalReferenceOperation use => use.Local,
        IParameterReferenceOperation use => use.Parameter,
        IVariableDeclaratorOperation declarator => declarator.Symbol,
        IDeclarationPatternOperation pattern => pattern.DeclaredSymbol,
        IRecursivePatternOperation pattern => pattern.DeclaredSymbol,
        _ => null,
    };

    private static bool GivesValue(IOperation mention) =>
        mention is not (ILocalReferenceOperation or IParameterReferenceOperation) or ILocalReferenceOperation { IsDeclaration: true } || mention.IsWritten();

    /// <summary>Every value that can reach the use must agree, so a variable that may hold a copy by now is unknown.</summary>
    private Origin? OfVariable(IOperation use, Frame frame)
    {
        var root = use.Root();
        if (!_mentions.TryGetValue(root, out var mentions))
        {
            _mentions[root] = mentions = root.Descendants().Where(part => VariableOf(part) is not null)
                .ToLookup(part => VariableOf(part)!, SymbolEqualityComparer.Default);
        }

        var earlier = mentions[VariableOf(use)!].Where(mention => IsOverBefore(mention, use)).ToList();
        var writes = earlier.FindAll(GivesValue);
        var lastCertain = writes.FindLastIndex(write => write.Parent is ISimpleAssignmentOperation assignment && assignment.IsAlwaysBefore(use));
        var values = writes.Skip(lastCertain).Select(write => Given(write, frame)).ToList();
        if (lastCertain < 0 && use is IParameterReferenceOperation { Parameter: var parameter })
        {
            values.Add(frame.OriginOf(parameter));
        }

        var origin = Origin.Common(values);
        if (origin is not Origin.Holder holder)
        {
            return origin;
        }

        var added = earlier.Select(Sequences.AdditionTo).OfType<IOperation>().Select(addition => AddedItem(addition, frame));
        return Origin.Holding(Origin.Common(added.Prepend(holder.Item)));
    }

    private static bool IsOverBefore(IOperation mention, IOperation use)
    {
        var whole = mention.Parent is IAssignmentOperation assignment && assignment.Target == mention ? assignment : Sequences.AdditionTo(mention) ?? mention;
        return whole.Syntax.Span.End <= use.Syntax.SpanStart || mention.Parent is IForEachLoopOperation;
    }

    private Origin? AddedItem(IOperation addition, Frame frame)
    {
        var added = Of(Sequences.AddedBy(addition), frame);
        return addition is IInvocationOperation { TargetMethod.Name: "AddRange" or "InsertRange" or "UnionWith" } ? Origin.ItemOf(added) : added;
    }

    /// <summary>What is put into a variable, or into the tuple or pattern that it is a part of.</summary>
    private Origin? Given(IOperation target, Frame frame) => (target, target.Parent) switch
    {
        (IPatternOperation, _) => Matched(target, frame),
        (_, IForEachLoopOperation loop) => Looped(loop.Collection, frame),
        (IVariableDeclaratorOperation declarator, _) => declarator.Initializer is { } initializer ? Of(initializer.Value, frame) : Origin.Nothing,
        (_, IDeclarationExpressionOperation declaration) => Given(declaration, frame),
        (_, ISimpleAssignmentOperation or IDeconstructionAssignmentOperation or ICoalesceAssignmentOperation) =>
            Of(((IAssignmentOperation)target.Parent!).Value, frame),
        (_, ITupleOperation tuple) => Given(tuple, frame) switch
        {
            Origin.Parts parts => parts.Values.ElementAtOrDefault(tuple.Elements.IndexOf(target)),
            var whole => whole == Origin.Shared ? whole : null,
        },
        (_, IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "TryGetValue" or "TryPop" or "TryPeek" or "TryDequeue" } call }) =>
            PickedFrom(call.Instance, frame),
        _ => null,
    };

    /// <summary>A new dictionary is known by its values, and a loop gets pairs.</summary>
    private Origin? Looped(IOperation collection, Frame frame)
    {
        var source = Of(collection, frame);
        var isPair = Sequences.ItemType(collection.Type)?.Name == "KeyValuePair";
        return source is Origin.Holder && isPair ? null : Origin.ItemOf(source);
    }

    private Origin? Matched(IOperation pattern, Frame frame) => pattern.Parent switch
    {
        IIsPatternOperation test => Of(test.Value, frame),
        INegatedPatternOperation or IBinaryPatternOperation => Matched(pattern.Parent, frame),
        ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } => Of(choice.Value, frame),
        IPatternCaseClauseOperation { Parent.Parent: ISwitchOperation choice } => Of(choice.Value, frame),
        IPropertySubpatternOperation { Member: IMemberReferenceOperation { Member: var member }, Parent: { } outer } =>
            Roots.OfMember(member, project, token) ?? (Storage.IsPlain(member) && Matched(outer, frame) == Origin.Shared ? Origin.Shared : null),
        IPatternOperation { Syntax: ListPatternSyntax } list => Origin.ItemOf(Matched(list, frame)),
        _ => null,
    };
}
