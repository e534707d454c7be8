namespace CommandRunner.Analyzers;

/// <summary>Takes one step back from an expression, to those that it gets its value or its items from.</summary>
internal sealed class ValueSources(ProjectScope project, CancellationToken token)
{
    public IEnumerable<Source> Of(IOperation operation) => operation switch
    {
        IDelegateCreationOperation creation => [new(creation.Target)],
        IAwaitOperation awaited => [new(awaited.Operation, Doubt.Inferred)],
        IConditionalOperation choice => Each([choice.WhenTrue, choice.WhenFalse], Guards.On(choice.Condition)),
        ICoalesceOperation fallback => [new(fallback.Value), new(fallback.WhenNull, Guards.On(fallback.Value))],
        ISwitchExpressionOperation choice => Each(choice.Arms.Select(arm => arm.Value), Guards.On(choice.Value)),
        IConditionalAccessInstanceOperation placeholder => [new(placeholder.Receiver())],
        IInvocationOperation call => OfCall(call),
        IPropertyReferenceOperation { Property.Name: "Name" or "Names" or "Schema" } use when use.Property.ContainingNamespace.Is(Names.Runtime) =>
            [new(use.Instance)],
        IPropertyReferenceOperation { Property.Name: "Values" or "Value" } use when Sequences.IsOfBaseLibrary(use.Property) => [new(use.Instance, Doubt.Item)],
        ILocalReferenceOperation local => OfLocal(local),
        IObjectCreationOperation creation when Sequences.WrittenItems(creation) is { } items => Each(items.Concat(Copied(creation)), Doubt.Item),
        IArrayInitializerOperation array => Each(array.ElementValues, Doubt.Item),
        _ when Sequences.WrittenItems(operation) is { } items => Each(items, default),
        _ when Sequences.IsSpread(operation) => Each(operation.ChildOperations, Doubt.Item),
        _ when Sequences.IndexedBy(operation) is { } collection => OfElement(operation, collection),
        IMemberReferenceOperation use => [OfMember(use.Member)],
        _ => [],
    };

    private static IEnumerable<Source> Each(IEnumerable<IOperation?> operations, Doubt doubt) => operations.Select(operation => new Source(operation, doubt));

    private static IEnumerable<IOperation> Copied(IObjectCreationOperation creation) =>
        creation.Arguments.Select(argument => argument.Value).Where(value => Sequences.ItemType(value.Type) is not null);

    private static IEnumerable<Source> OfCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.ContainingType.IsRuntime("CommandCatalog"))
        {
            return method.Name switch
            {
                "Find" => [new(call.Passed(0))],
                "Concat" => Each([call.Instance, call.Passed(0)], Doubt.Item),
                _ => [],
            };
        }

        var isImmutableList = method.Name == "Create" && method.ContainingNamespace.Is("System.Collections.Immutable");
        if (Sequences.KeepsItems(method) || isImmutableList)
        {
            var inputs = call.Arguments.Select(argument => argument.Value).Where(value => value.Type?.TypeKind != TypeKind.Delegate);
            return Each(inputs.Prepend(call.Instance), Doubt.Item);
        }

        return method.Name is "Dequeue" or "Pop" && Sequences.IsOfBaseLibrary(method) ? [new(call.Instance, Doubt.Item)] : [];
    }

    /// <summary>The values given before the use, from the last one that is sure to be given. An initializer counts only if nothing replaces it.</summary>
    private static IEnumerable<Source> OfLocal(ILocalReferenceOperation use)
    {
        var declarator = use.Declarator();
        if (declarator?.Parent is IForEachLoopOperation loop)
        {
            return [new(loop.Collection)];
        }

        var earlier = use.UsesOf(use.Local).Where(other => other.Syntax.SpanStart < use.Syntax.SpanStart).ToList();
        var writes = earlier.Where(other => other.IsWritten()).Select(write => write.Parent!).ToList();
        if (earlier.Exists(MayLoseItems) || !writes.TrueForAll(write => write is ISimpleAssignmentOperation))
        {
            return [];
        }

        if (writes.Count == 0)
        {
            var added = earlier.Select(Sequences.AdditionTo).OfType<IOperation>()
                .Select(addition => new Source(Sequences.AddedBy(addition), Guards.Of(addition, Sequences.AddedBy(addition)).And(Doubt.Item)));
            return added.Prepend(new(declarator?.Initializer?.Value));
        }

        var reaching = writes.Skip(writes.FindLastIndex(write => write.IsAlwaysBefore(use))).Cast<ISimpleAssignmentOperation>().ToList();
        var choice = reaching.Where(write => !write.IsAlwaysBefore(use)).SelectMany(write => Guards.Around(write)).Select(Guards.On).FirstOrDefault();
        return Each(reaching.Select(write => write.Value), choice);
    }

    private static bool MayLoseItems(ILocalReferenceOperation use) =>
        use.Parent is IInvocationOperation { TargetMethod.Name: var name } && Sequences.ItemType(use.Type) is not null
        && (name is "Clear" or "ExceptWith" or "IntersectWith" or "Dequeue" or "Pop" || name.StartsWith("Remove", StringComparison.Ordinal));

    private IEnumerable<Source> OfElement(IOperation element, IOperation collection)
    {
        var index = element.ChildOperations.Last();
        index = (index as IArgumentOperation)?.Value ?? index;
        if (index.ConstantValue is not { HasValue: true, Value: var key })
        {
            return index is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } ? [] : [new(collection, Guards.On(index).And(Doubt.Item))];
        }

        var whole = collection is IMemberReferenceOperation use ? OfMember(use.Member).Operation?.Unwrapped() : collection.ThroughLocal();
        var items = whole is null ? null : Sequences.WrittenItems(whole);
        if (items is null || items.Exists(Sequences.IsSpread))
        {
            return [];
        }

        var picked = items.Exists(item => KeyOf(item) is not null) ? items.Find(item => Equals(KeyOf(item)?.ConstantValue.Value, key))
            : key is int position ? items.ElementAtOrDefault(position)
            : null;
        return [new(picked, Doubt.Inferred)];

        static IOperation? KeyOf(IOperation item) => item.Parent switch
        {
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Arguments: [var stored] } } => stored.Value,
            IArgumentOperation { Parent: IInvocationOperation { Arguments: [var added, _] } } => added.Value,
            _ => null,
        };
    }

    /// <summary>The initializer of a field or property that nothing replaces.</summary>
    private Source OfMember(ISymbol member)
    {
        if (member.IsVirtual || member.IsOverride || Bodies.InitializerOf(member, project, token) is not { } value)
        {
            return default;
        }

        return member switch
        {
            IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null } => new(value),
            IFieldSymbol { DeclaredAccessibility: Accessibility.Private } when !MemberWrites.InOwnType(member, project, token).Any() =>
                new(value, Doubt.Inferred),
            _ => default,
        };
    }

    public readonly record struct Source(IOperation? Operation, Doubt Doubt = default);
}
