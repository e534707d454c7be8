namespace CommandRunner.Analyzers;

/// <summary>
/// Follows one command's hooks through every function that they reach, carrying commands, names and callbacks through parameters.
/// It works off a queue, so neither recursion nor depth in the user's code can exhaust the stack.
/// </summary>
internal sealed class CommandWalk(CallGraph graph, INamedTypeSymbol command, bool followsCallbacks, CancellationToken token)
{
    private readonly Queue<(Use Use, Value Value)> _pending = new();
    private readonly HashSet<SyntaxNode> _entered = [];
    private readonly Dictionary<Slot, (HashSet<Value> Values, HashSet<Use> Uses)> _parameters = [];
    private readonly List<CommandCall> _calls = [];

    public IReadOnlyList<CommandCall> From(IEnumerable<HookInfo> hooks)
    {
        Enqueue(Use.Invoke, hooks.Select(hook => new FunctionValue(hook.Method, IsVirtualOnThis: true)));
        while (_pending.Count > 0)
        {
            token.ThrowIfCancellationRequested();
            var (use, value) = _pending.Dequeue();
            Apply(use, value);
        }

        return _calls;
    }

    private void Apply(Use use, Value value)
    {
        if (value is ParameterValue { Parameter: var parameter })
        {
            if (parameter.ContainingSymbol is IMethodSymbol owner && graph.CodeOf(owner) is { } code && StateOf(new(code, parameter.Ordinal)) is var (values, uses) && uses.Add(use))
            {
                Enqueue(use, values);
            }
        }
        else if (use is Slot slot)
        {
            var (values, uses) = StateOf(slot);
            foreach (var next in values.Add(value) ? uses : [])
            {
                _pending.Enqueue((next, value));
            }
        }
        else if (ReferenceEquals(use, Use.Invoke))
        {
            Enter(value as FunctionValue);
        }
        else if (graph.Resolve(value, token) is { } callee)
        {
            _calls.Add(new(command, callee.Command, callee.Site));
        }
    }

    private void Enter(FunctionValue? function)
    {
        if (function is null || CodeOf(function) is not { } code || !_entered.Add(code))
        {
            return;
        }

        var flow = graph.FlowOf(code, token);
        Enqueue(Use.Run, flow.Runs);
        Enqueue(Use.Invoke, followsCallbacks ? flow.Invokes.Concat(flow.Defers) : flow.Invokes);
        foreach (var (callee, ordinal, value) in flow.Passes)
        {
            if (CodeOf(callee) is { } target)
            {
                _pending.Enqueue((new Slot(target, ordinal), value));
            }
        }
    }

    private SyntaxNode? CodeOf(FunctionValue function) => graph.CodeOf(function.IsVirtualOnThis ? Bodies.Dispatch(function.Method, command) : function.Method);

    private (HashSet<Value> Values, HashSet<Use> Uses) StateOf(Slot slot) => _parameters.TryGetValue(slot, out var state) ? state : _parameters[slot] = ([], []);

    private void Enqueue(Use use, IEnumerable<Value> values)
    {
        foreach (var value in values)
        {
            _pending.Enqueue((use, value));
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
}
