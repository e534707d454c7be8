using System.Collections.Concurrent;

namespace CommandRunner.Analyzers;

/// <summary>Tells which code may record a change. Whatever cannot be looked into may.</summary>
internal sealed class Recording(ProjectScope project)
{
    private readonly ConcurrentDictionary<IAssemblySymbol, bool> _libraries = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, bool> _reaching = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, bool> _watched = new(SymbolEqualityComparer.Default);

    /// <summary>Whether the member is another project's, and that project can get at <c>UndoScope</c>.</summary>
    public bool IsOfRecordingLibrary(ISymbol member) =>
        !project.Owns(member) && member.ContainingAssembly is { } library && _libraries.GetOrAdd(library, UsesRuntime);

    /// <summary>Whether anything that a method of this project leads to may record.</summary>
    public bool IsReachedFrom(IMethodSymbol method, CancellationToken token) =>
        _reaching.GetOrAdd(method.OriginalDefinition, _ => Bodies.Of(method, project, token) is not { } body || Reaches([body], MayRecord, token));

    /// <summary>Whether edits of this type's objects may be recorded from outside: by an override, or by a handler of one of its events.</summary>
    public bool Watches(ITypeSymbol? type, CancellationToken token) =>
        type is INamedTypeSymbol named && _watched.GetOrAdd(named, _ => HasRecordingOverride(named, token) || HasRecordingHandler(named, token));

    /// <summary>Whether a function takes undo into its own hands: it uses <c>UndoScope</c>, or calls a helper that only records, as a snapshot does.</summary>
    public bool IsDoneByHand(IOperation function, CancellationToken token) =>
        function.Descendants().OfType<IInvocationOperation>().Any(call => IsRecorder(call.TargetMethod) || IsRecordingHelper(call.TargetMethod, token));

    private static bool UsesRuntime(IAssemblySymbol library)
    {
        var seen = new HashSet<IAssemblySymbol>(SymbolEqualityComparer.Default) { library };
        var pending = new Stack<IAssemblySymbol>(seen);
        while (pending.Count > 0)
        {
            var assembly = pending.Pop();
            if (assembly.Name == CommandIndex.RuntimeAssembly)
            {
                return true;
            }

            foreach (var used in assembly.Modules.SelectMany(module => module.ReferencedAssemblySymbols).Where(seen.Add))
            {
                pending.Push(used);
            }
        }

        return false;
    }

    private static bool TakesCallback(IMethodSymbol method) => method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Delegate);

    /// <summary>A method that cannot be looked into is known by its name, as Unity's <c>Undo.RecordObject</c> is.</summary>
    private bool IsRecorder(IMethodSymbol method)
    {
        if (method.ContainingType.ContainingNamespace.Is(Names.Runtime))
        {
            return method.ContainingType.Name == "UndoScope" && method.IsStatic;
        }

        var isClosed = !project.Owns(method) || method.IsAbstract;
        var isNamedSo = Array.Exists(["Record", "Snapshot", "Undo", "Remember", "Track"], word => method.Name.Contains(word));
        return isClosed && (isNamedSo || (TakesCallback(method) && IsOfRecordingLibrary(method)));
    }

    /// <summary>A method that records an edit of its own, such as <c>box.Rename(name)</c>, does nothing for its caller's.</summary>
    private bool IsRecordingHelper(IMethodSymbol method, CancellationToken token)
    {
        if (Bodies.Of(method, project, token) is not { } body)
        {
            return false;
        }

        var onlyRecords = TakesCallback(method) || !body.OwnOperations().Any(IsOwnEdit);
        return onlyRecords
            && Reaches([body], operation => operation is IInvocationOperation call && IsRecorder(call.TargetMethod), token, followsSetters: false);
    }

    private bool IsOwnEdit(IOperation operation) => operation switch
    {
        IInvocationOperation { TargetMethod: { Name: "Set" } method } => IsRecorder(method),
        IInvocationOperation call => Storage.ChangedBy(call) is IMemberReferenceOperation,
        IMemberReferenceOperation use => use.IsWritten() && (use.Instance is IParameterReferenceOperation || use.Instance.IsThis()),
        _ => false,
    };

    private bool MayRecord(IOperation operation) => Bodies.CalledBy(operation).Any(called => called.Method switch
    {
        { MethodKind: MethodKind.PropertyGet or MethodKind.Constructor } => false,
        { MethodKind: MethodKind.DelegateInvoke } => !IsEvent(called.Instance),
        { AssociatedSymbol: { } property } when Storage.IsUndoable(property) => true,
        { IsAbstract: true } method => !Sequences.IsOfBaseLibrary(method),
        var method when method.ContainingType.ContainingNamespace.Is(Names.Runtime) => method.ContainingType.Name.StartsWith("Undo", StringComparison.Ordinal),
        var method => IsOfRecordingLibrary(method) || IsRecorder(method),
    });

    private static bool IsEvent(IOperation? callback) =>
        (callback is IConditionalAccessInstanceOperation placeholder
            ? placeholder.Receiver()
            : callback)?.ThroughLocal() is IEventReferenceOperation { Instance: not null };

    private bool Reaches(IEnumerable<IOperation> starts, Func<IOperation, bool> isWanted, CancellationToken token, bool followsSetters = true)
    {
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var pending = new Stack<IOperation>(starts);
        while (pending.Count > 0)
        {
            token.ThrowIfCancellationRequested();
            foreach (var operation in pending.Pop().DescendantsAndSelf())
            {
                if (isWanted(operation))
                {
                    return true;
                }

                var callees = Bodies.CalledBy(operation).Select(called => called.Method)
                    .Where(method => (followsSetters || method.AssociatedSymbol is null) && seen.Add(method.OriginalDefinition));
                foreach (var body in callees.Select(method => Bodies.Of(method, project, token)).OfType<IOperation>())
                {
                    pending.Push(body);
                }
            }
        }

        return false;
    }

    private bool HasRecordingOverride(INamedTypeSymbol type, CancellationToken token)
    {
        var overrides = project.HeirsOf(type, token).Concat(type.SelfAndBases()).SelectMany(level => level.GetMembers()).OfType<IMethodSymbol>()
            .Where(method => method.IsOverride && IsToldOfEdits(method));
        return overrides.Any(method => project.Owns(method)
            ? (method.AssociatedSymbol is { } property && Storage.IsUndoable(property))
                || (Bodies.Of(method, project, token) is { } body && Reaches([body], MayRecord, token))
            : IsOfRecordingLibrary(method));

        static bool IsToldOfEdits(IMethodSymbol method) =>
            method.MethodKind == MethodKind.PropertySet || method.Name.StartsWith("On", StringComparison.Ordinal) || method.Name.Contains("Item")
            || method.Name.Contains("Chang");
    }

    private bool HasRecordingHandler(INamedTypeSymbol type, CancellationToken token)
    {
        var events = type.SelfAndBases().SelectMany(level => level.GetMembers()).OfType<IEventSymbol>().Select(member => member.Name.Split('.')[^1]).Distinct();
        var handlers = events.SelectMany(name => project.Mentions(name, token))
            .Select(mention => MemberWrites.WithReceiver(mention).Parent)
            .OfType<AssignmentExpressionSyntax>()
            .Select(subscription => project.ModelOf(subscription.SyntaxTree).GetOperation(subscription, token))
            .OfType<IEventAssignmentOperation>()
            .Select(subscription => subscription.HandlerValue);
        return Reaches(handlers, MayRecord, token);
    }
}
