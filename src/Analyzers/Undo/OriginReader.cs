namespace CommandRunner.Analyzers;

/// <summary>Traces a value in one command's code back to where it comes from. In doubt, it is unknown.</summary>
internal sealed partial class OriginReader(CommandInfo command, ProjectScope project, CancellationToken token)
{
    /// <summary>These bound the stack and the time, whatever the user's code is like.</summary>
    private const int Deepest = 100;
    private const int MostSteps = 50_000;

    private readonly Dictionary<ISymbol, Origin?> _state = new(SymbolEqualityComparer.Default);
    private int _depth;
    private int _steps;

    public bool IsSpent => _steps >= MostSteps;

    public Origin? Of(IOperation? operation, Frame frame)
    {
        token.ThrowIfCancellationRequested();
        if (operation is null || _depth == Deepest || IsSpent)
        {
            return null;
        }

        if (frame.Known.TryGetValue(operation, out var known))
        {
            return known;
        }

        // So that a value which depends on itself ends the search.
        frame.Known[operation] = null;
        _steps++;
        _depth++;
        var origin = Trace(operation.Unwrapped(), frame);
        _depth--;
        return frame.Known[operation] = origin;
    }

    private Origin? Trace(IOperation operation, Frame frame) => operation switch
    {
        IDefaultValueOperation or IThrowOperation or { ConstantValue: { HasValue: true, Value: null } } => Origin.Nothing,
        IInstanceReferenceOperation => operation.IsThis() ? frame.Function.This : null,
        IConditionalAccessInstanceOperation placeholder => Of(placeholder.Receiver(), frame),
        IConditionalAccessOperation access => Of(access.WhenNotNull, frame),
        IConditionalOperation choice => Either([choice.WhenTrue, choice.WhenFalse], frame),
        ICoalesceOperation fallback => Either([fallback.Value, fallback.WhenNull], frame),
        ISwitchExpressionOperation choice => Either(choice.Arms.Select(arm => arm.Value), frame),
        ITranslatedQueryOperation query => Of(query.Operation, frame),
        IAwaitOperation awaited => Of(awaited.Operation, frame),
        IDelegateCreationOperation creation => Of(creation.Target, frame),
        IAnonymousFunctionOperation lambda => new Origin.Function(lambda.Symbol, lambda, frame.Function.This, frame),
        IMethodReferenceOperation group => FunctionOf(new(group.Method, group.Instance, group.IsVirtual), group, frame),
        ITupleOperation tuple => PartsOf(tuple.Elements, frame),
        IAnonymousObjectCreationOperation made => PartsOf(made.Initializers.Select(member => (member as IAssignmentOperation)?.Value ?? member), frame),
        ILocalReferenceOperation local => OfVariable(local, frame),
        IParameterReferenceOperation parameter => OfVariable(parameter, frame),
        IInvocationOperation call => OfCall(call, frame),
        _ when Sequences.WrittenItems(operation) is { } items => OfNewCollection(operation, items, frame),
        _ when Sequences.IndexedBy(operation) is { } collection => OfElement(operation, collection, frame),
        IMemberReferenceOperation use => OfMember(use, frame),
        _ => null,
    };

    /// <summary>One branch that gives a shared object is enough for the edit to be missed.</summary>
    private Origin? Either(IEnumerable<IOperation?> branches, Frame frame) =>
        branches.Select(branch => Of(branch, frame)).FirstOrDefault(origin => origin is not null && origin != Origin.Nothing);

    private Origin.Parts? PartsOf(IEnumerable<IOperation> values, Frame frame) =>
        values.Select(value => Of(value, frame)).ToList() is var parts && parts.Exists(part => part is not null) ? new(parts) : null;

    private Origin? OfNewCollection(IOperation creation, List<IOperation> items, Frame frame)
    {
        var copied = creation.ChildOperations.OfType<IArgumentOperation>().Select(argument => argument.Value)
            .Where(value => Sequences.ItemType(value.Type) is not null)
            .Select(source => Origin.ItemOf(Of(source, frame)));
        var written = items.Select(item => Sequences.IsSpread(item) ? Origin.ItemOf(Of(item.ChildOperations.FirstOrDefault(), frame)) : Of(item, frame));
        return Origin.Holding(Origin.Common(copied.Concat(written)));
    }

    private Origin? OfElement(IOperation element, IOperation collection, Frame frame)
    {
        if (collection is IPropertyReferenceOperation { Property: { Name: "Arguments" } values } && values.ContainingType.IsRuntime("Props"))
        {
            return Roots.OfArgument(((IPropertyReferenceOperation)element).Arguments[0].Value.ConstantText(), command);
        }

        if (element is IPropertyReferenceOperation { Property: var indexer } item && project.Owns(indexer))
        {
            return OfMember(item, frame);
        }

        var picked = PickedFrom(collection, frame);
        var isSlice = element.ChildOperations.Any(index => index.Unwrapped() is IRangeOperation);
        return isSlice ? Origin.Holding(picked) : picked;
    }

    /// <summary>An item that is picked out of a collection which this code adds to may well be the new one.</summary>
    private Origin? PickedFrom(IOperation? collection, Frame frame)
    {
        var mayBeNew = collection?.Unwrapped() is IMemberReferenceOperation use && EarlierUses(use).Any(other => Sequences.AdditionTo(other) is not null);
        return mayBeNew ? null : Origin.ItemOf(Of(collection, frame));
    }

    private Origin? OfMember(IMemberReferenceOperation use, Frame frame)
    {
        if (Roots.OfMember(use.Member, project, token) is { } root)
        {
            return root;
        }

        var owner = Of(use.Instance, frame);
        if (owner is Origin.Parts parts)
        {
            return parts.Values.ElementAtOrDefault(PositionOf(use.Member));
        }

        if (owner == Origin.Shared && WasReplaced(use, frame))
        {
            return null;
        }

        if (use is IPropertyReferenceOperation { Property: { GetMethod: { } getter } property } computed && !Storage.IsPlain(property)
            && project.Owns(property))
        {
            var function = FunctionOf(new(getter, use.Instance, use.Instance?.Syntax is not BaseExpressionSyntax), use, frame);
            return function is not null ? Returned(function, Passed(computed.Arguments, frame), frame) : owner == Origin.Shared ? owner : null;
        }

        if (owner == Origin.Command)
        {
            return OfState(use, frame);
        }

        if (owner is Origin.Holder holder)
        {
            return use.Member.Name switch
            {
                "Values" => holder,
                "Current" => holder.Item,
                _ => null,
            };
        }

        return owner == Origin.Shared ? OfSharedMember(use) : null;
    }

    /// <summary>Whether this code has put something into the member that may be new.</summary>
    private bool WasReplaced(IMemberReferenceOperation use, Frame frame) =>
        EarlierUses(use).Any(other => other.IsWritten() && Of((other.Parent as IAssignmentOperation)?.Value, frame) != Origin.Shared);

    private static Origin? OfSharedMember(IMemberReferenceOperation use)
    {
        // A library's getter may hand out a copy of an array or a list, to be edited and then set.
        var mayBeCopy = use.Member is IPropertySymbol { SetMethod: not null } property && !Storage.IsPlain(property)
            && Sequences.ItemType(use.Type) is not null;
        return mayBeCopy ? Origin.Holding(Origin.Shared) : Origin.Shared;
    }

    /// <summary>A field of the command, in which <c>Validate</c> may leave what <c>Run</c> edits.</summary>
    private Origin? OfState(IMemberReferenceOperation use, Frame frame)
    {
        if (Roots.OfArgument(use.Member.Name, command) is { } argument)
        {
            return argument;
        }

        if (!_state.TryGetValue(use.Member, out var origin))
        {
            _state[use.Member] = null;
            var values = MemberWrites.InOwnType(use.Member, project, token).Select(write => (write.Parent as ISimpleAssignmentOperation)?.Value).ToList();
            var anywhere = new Frame(frame.Function, [], caller: null);
            var assigned = values.Count > 0 ? Origin.Common(values.Select(value => Of(value, anywhere))) : null;
            _state[use.Member] = origin = assigned ?? (values.TrueForAll(value => value is IParameterReferenceOperation) ? InjectedInto(use) : null);
        }

        return origin;
    }

    private Origin? InjectedInto(IMemberReferenceOperation use) =>
        Bodies.InitializerOf(use.Member, project, token) is null or IParameterReferenceOperation ? Roots.OfService(use.Type) : null;

    private static IEnumerable<IMemberReferenceOperation> EarlierUses(IMemberReferenceOperation use) => use.Root().Descendants()
        .OfType<IMemberReferenceOperation>()
        .Where(other => other.Syntax.Span.End <= use.Syntax.SpanStart && other.Member.IsSame(use.Member));

    private static int PositionOf(ISymbol part)
    {
        var type = part.ContainingType;
        IEnumerable<ISymbol> parts = type.IsTupleType
            ? type.TupleElements.Select(element => element.CorrespondingTupleField ?? element)
            : type.GetMembers().OfType<IPropertySymbol>();
        var name = ((part as IFieldSymbol)?.CorrespondingTupleField ?? part).Name;
        return parts.ToList().FindIndex(other => other.Name == name);
    }
}
