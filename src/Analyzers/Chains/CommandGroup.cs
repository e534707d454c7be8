namespace CommandRunner.Analyzers;

/// <summary>Commands that can all reach one another. Every call between two of them is on a cycle.</summary>
internal sealed class CommandGroup(IReadOnlyList<CommandCall> calls)
{
    private readonly ILookup<ISymbol, CommandCall> _byCaller = calls.ToLookup(call => (ISymbol)call.Caller, SymbolEqualityComparer.Default);

    public ILookup<SyntaxNode, CommandCall> BySite { get; } = calls.ToLookup(call => call.Site);

    /// <summary>The shortest cycle that starts with this call.</summary>
    public List<CommandCall> CycleFrom(CommandCall first, CancellationToken token)
    {
        var reachedBy = new Dictionary<ISymbol, CommandCall>(SymbolEqualityComparer.Default) { [first.Callee] = first };
        var pending = new Queue<INamedTypeSymbol>([first.Callee]);
        while (!reachedBy.ContainsKey(first.Caller))
        {
            token.ThrowIfCancellationRequested();
            foreach (var call in _byCaller[pending.Dequeue()])
            {
                if (!reachedBy.ContainsKey(call.Callee))
                {
                    reachedBy.Add(call.Callee, call);
                    pending.Enqueue(call.Callee);
                }
            }
        }

        var cycle = new List<CommandCall> { reachedBy[first.Caller] };
        while (!ReferenceEquals(cycle[^1], first))
        {
            cycle.Add(reachedBy[cycle[^1].Caller]);
        }

        cycle.Reverse();
        return cycle;
    }
}
