namespace CommandRunner.Analyzers;

/// <summary>Sorts commands into strongly connected groups, by Tarjan's method on a stack of its own. Finished groups are kept, even if a search is cancelled.</summary>
internal sealed class CycleFinder(CallGraph graph, Func<CommandCall, bool> isFollowed)
{
    private readonly Dictionary<ISymbol, CommandGroup> _groups = new(SymbolEqualityComparer.Default);

    public CommandGroup GroupOf(INamedTypeSymbol command, CancellationToken token)
    {
        lock (_groups)
        {
            if (!_groups.ContainsKey(command))
            {
                Search(command, token);
            }

            return _groups[command];
        }
    }

    private void Search(INamedTypeSymbol start, CancellationToken token)
    {
        var visits = new Dictionary<ISymbol, Visit>(SymbolEqualityComparer.Default);
        var ungrouped = new List<Visit>();
        var path = new Stack<Visit>();
        Enter(start);
        while (path.Count > 0)
        {
            token.ThrowIfCancellationRequested();
            var visit = path.Peek();
            if (visit.NextCall == visit.Calls.Count)
            {
                path.Pop();
                if (visit.Lowest == visit.Position)
                {
                    Group(ungrouped.GetRange(visit.Position, ungrouped.Count - visit.Position));
                    ungrouped.RemoveRange(visit.Position, ungrouped.Count - visit.Position);
                }
            }
            else if (visit.Calls[visit.NextCall].Callee is var callee && _groups.ContainsKey(callee))
            {
                visit.NextCall++;
            }
            else if (visits.TryGetValue(callee, out var reached))
            {
                visit.Lowest = Math.Min(visit.Lowest, reached.Lowest);
                visit.NextCall++;
            }
            else
            {
                // This call is looked at again once the callee is done.
                Enter(callee);
            }
        }

        void Enter(INamedTypeSymbol command)
        {
            var visit = visits[command] = new(command, [.. graph.OnChain(command, token).Where(isFollowed)], ungrouped.Count);
            ungrouped.Add(visit);
            path.Push(visit);
        }
    }

    private void Group(List<Visit> members)
    {
        // Whatever they call outside the group has its own group by now.
        var group = new CommandGroup([.. members.SelectMany(member => member.Calls).Where(call => !_groups.ContainsKey(call.Callee))]);
        members.ForEach(member => _groups.Add(member.Command, group));
    }

    private sealed record Visit(INamedTypeSymbol Command, IReadOnlyList<CommandCall> Calls, int Position)
    {
        public int Lowest { get; set; } = Position;

        public int NextCall { get; set; }
    }
}
