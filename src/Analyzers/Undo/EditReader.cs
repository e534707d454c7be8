namespace CommandRunner.Analyzers;

/// <summary>Decides whether one operation edits a shared object without that being recorded.</summary>
internal sealed class EditReader(OriginReader origins, ProjectScope project, CancellationToken token)
{
    public MissedEdit? Read(IOperation operation, Frame frame)
    {
        var edit = operation switch
        {
            IInvocationOperation call => OfCollection(Storage.ChangedBy(call), call, frame),
            IArrayElementReferenceOperation or IMemberReferenceOperation or { Syntax: ElementAccessExpressionSyntax } when IsEdited(operation) =>
                OfTarget(operation, operation, frame),
            _ => null,
        };
        return edit is null || IsPutBack(operation) || project.Recording.Watches(edit.Type, token) ? null : edit;
    }

    /// <summary>A method that is passed a reference, and may record, is given the benefit of the doubt.</summary>
    private bool IsEdited(IOperation target) => target.IsWritten() && target.Parent switch
    {
        IArgumentOperation { Parent: IInvocationOperation { TargetMethod: var callee } } =>
            project.Owns(callee) ? !project.Recording.IsReachedFrom(callee, token) : !project.Recording.IsOfRecordingLibrary(callee),
        ISimpleAssignmentOperation { IsRef: true } => false,
        _ => true,
    };

    private MissedEdit? OfTarget(IOperation target, IOperation written, Frame frame)
    {
        var isOwnIndexer = target is IPropertyReferenceOperation { Property: var indexer } && !Sequences.IsOfBaseLibrary(indexer);
        if (!isOwnIndexer && Sequences.IndexedBy(target) is { } collection)
        {
            return OfCollection(collection, written, frame);
        }

        if (target is not IMemberReferenceOperation { Instance: { Type: { } type } instance, Member: var member })
        {
            return null;
        }

        // A part of a struct is stored wherever the struct is.
        if (type.IsValueType)
        {
            return instance is IFieldReferenceOperation or IArrayElementReferenceOperation ? OfTarget(instance, written, frame) : null;
        }

        return origins.Of(instance, frame) == Origin.Shared && KindOf(member) is { } kind ? new(kind, member, type, written) : null;
    }

    private MissedKind? KindOf(ISymbol member) => member switch
    {
        IFieldSymbol => MissedKind.Field,
        not IPropertySymbol { IsAbstract: false, SetMethod: not null } => null,
        _ when Storage.IsUndoable(member) => null,
        _ when Storage.IsPlain(member) => project.Owns(member) ? MissedKind.AutoProperty : MissedKind.LibraryProperty,
        _ when !project.Owns(member) => project.Recording.IsOfRecordingLibrary(member) ? null : MissedKind.LibraryProperty,
        _ => project.Recording.IsReachedFrom(((IPropertySymbol)member).SetMethod!, token) ? null : MissedKind.Setter,
    };

    private MissedEdit? OfCollection(IOperation? collection, IOperation edit, Frame frame)
    {
        if (collection is null || origins.Of(collection, frame) != Origin.Shared)
        {
            return null;
        }

        var source = (collection is IConditionalAccessInstanceOperation placeholder ? placeholder.Receiver() : collection)?.Unwrapped().ThroughLocal();
        var member = (source as IMemberReferenceOperation)?.Member;
        var type = MadeAs(member) ?? (collection.IsImplicit ? collection.Unwrapped() : collection).Type;
        var isPlain = type is INamedTypeSymbol named
            ? named.SelfAndBases().Any(Storage.IsPlainCollection) && !project.Recording.IsOfRecordingLibrary(type)
            : Storage.IsPlainCollection(type);
        return isPlain && !IsLog(member, type!) && !IsAssignedBack(member, edit) ? new(MissedKind.Collection, member, type!, edit) : null;
    }

    /// <summary>A log, a queue of messages and a workspace's list of changes tell of the document, and are no part of it.</summary>
    private static bool IsLog(ISymbol? member, ITypeSymbol collection) =>
        member?.Name is "_log" or "log" or [.., 'L', 'o', 'g'] or [.., 'L', 'o', 'g', 's']
        || collection.Name == "ConcurrentQueue" || Sequences.ItemType(collection).IsRuntime("WorkspaceChange");

    /// <summary>Behind an interface or a base class, the initializer tells which collection it is.</summary>
    private ITypeSymbol? MadeAs(ISymbol? member)
    {
        var isFixed = member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null };
        return isFixed && Bodies.InitializerOf(member!, project, token)?.Unwrapped() is IObjectCreationOperation creation ? creation.Type : null;
    }

    /// <summary>A collection that this code has itself set is covered by the record of that, if there is one.</summary>
    private static bool IsAssignedBack(ISymbol? member, IOperation edit) => edit.Root().Descendants().OfType<IMemberReferenceOperation>()
        .Any(use => use.Member.IsSame(member) && use.IsWritten() && use.Syntax.SpanStart < edit.Syntax.SpanStart);

    /// <summary>Whether the code keeps the old value and assigns it again, so that the edit is only for a while.</summary>
    private static bool IsPutBack(IOperation target) =>
        target is IMemberReferenceOperation && target.Root().Descendants().OfType<ISimpleAssignmentOperation>().Any(restore =>
        restore.Value.Unwrapped() is ILocalReferenceOperation kept && restore.Target.Syntax.IsEquivalentTo(target.Syntax, topLevel: false)
        && kept.ThroughLocal().Syntax.IsEquivalentTo(target.Syntax, topLevel: false));
}
