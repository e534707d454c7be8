namespace CommandRunner.Analyzers;

/// <summary>
/// Follows one command's hooks through every function that they reach, carrying commands, names and callbacks through parameters.
/// It works off queues, so neither recursion nor depth in the user's code can exhaust the stack.
/// What is sure comes first: each function is entered once, and that must be by a sure way if there is one.
/// </summary>
internal sealed class CommandWalk(CallGraph graph, INamedTypeSymbol command, bool followsCallbacks, CancellationToken token)
{
    private readonly Queue<(Use Use, Lead Lead)> _sure = new();
    private readonly Queue<(Use Use, Lead Lead)> _doubtful = new();
    private readonly HashSet<SyntaxNode> _entered = [];
    private readonly HashSet<(Use Use, ReturnValue Call)> _returned = [];
    private readonly Dictionary<Slot, SlotState> _parameters = [];
    private readonly List<CommandCall> _calls = [];

    public IReadOnlyList<CommandCall> From(IEnumerable<Lead> hooks)
    {
        Enqueue(Use.Invoke, hooks, default);
        while (_sure.Count + _doubtful.Count > 0)
        {
            token.ThrowIfCancellationRequested();
            var (use, lead) = (_sure.Count > 0 ? _sure : _doubtful).Dequeue();
            Apply(use, lead.Value, lead.Doubt);
        }

        return _calls;
    }

    private void Apply(Use use, Value value, Doubt doubt)
    {
        if (value is ParameterValue { Parameter: var parameter })
        {
            UseParameter(use, parameter, doubt);
        }
        else if (use is Slot slot)
        {
            Fill(slot, value, doubt);
        }
        else if (value is ReturnValue call)
        {
            Enqueue(use, _returned.Add((use, call)) ? graph.Returned(call, command, token) : [], doubt);
        }
        else if (ReferenceEquals(use, Use.Invoke))
        {
            Enter(value as FunctionValue, new(doubt.Condition, doubt.IsInferred));
        }
        else if (!doubt.IsFilteredOut && graph.Resolve(value, token) is { } callee)
        {
            _calls.Add(new(command, callee.Command, callee.Site, doubt));
        }
    }

    private void UseParameter(Use use, IParameterSymbol parameter, Doubt doubt)
    {
        if (parameter.ContainingSymbol is IMethodSymbol owner && graph.CodeOf(owner) is { } code
            && StateOf(new(code, parameter.Ordinal)) is var state && !state.Uses.ContainsKey(use))
        {
            state.Uses.Add(use, doubt);
            Enqueue(use, state.Values.Select(known => new Lead(known.Key, known.Value)), doubt);
        }
    }

    private void Fill(Slot slot, Value value, Doubt doubt)
    {
        var state = StateOf(slot);
        if (!state.Values.ContainsKey(value))
        {
            state.Values.Add(value, doubt);
            foreach (var use in state.Uses)
            {
                Enqueue(use.Key, [new(value, doubt)], use.Value);
            }
        }
    }

    private void Enter(FunctionValue? function, Doubt doubt)
    {
        if (function is null || graph.CodeOf(function, command) is not { } code || !_entered.Add(code))
        {
            return;
        }

        var flow = graph.FlowOf(code, token);
        Enqueue(Use.Run, flow.Runs, doubt);
        Enqueue(Use.Invoke, followsCallbacks ? flow.Invokes.Concat(flow.Defers) : flow.Invokes, doubt);
        foreach (var (callee, ordinal, lead) in flow.Passes)
        {
            if (graph.CodeOf(callee, command) is { } target)
            {
                Enqueue(new Slot(target, ordinal), [lead], doubt);
            }
        }
    }

    private SlotState StateOf(Slot slot) => _parameters.TryGetValue(slot, out var state) ? state : _parameters[slot] = new([], []);

    private void Enqueue(Use use, IEnumerable<Lead> leads, Doubt further)
    {
        foreach (var lead in leads.Select(lead => lead.With(further)))
        {
            (lead.Doubt.IsNone ? _sure : _doubtful).Enqueue((use, lead));
        }
    }

    /// <summary>What becomes of a value: it is run as a command, called as a function, or passed on to a <see cref="Slot"/>.</summary>
    private record Use(string Verb)
    {
        public static readonly Use Run = new(nameof(Run));
        public static readonly Use Invoke = new(nameof(Invoke));
    }

    /// <summary>One parameter of one function.</summary>
    private sealed record Slot(SyntaxNode Function, int Ordinal) : Use("Pass");

    private sealed record SlotState(Dictionary<Value, Doubt> Values, Dictionary<Use, Doubt> Uses);
}
