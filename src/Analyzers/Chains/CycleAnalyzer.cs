namespace CommandRunner.Analyzers;

/// <summary>Finds the calls in a document that lead back to the command that makes them.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CycleAnalyzer() : DocumentAnalyzer(Rules.Cycle, Rules.PossibleCycle)
{
    /// <summary>Each call on a cycle lists all the others, so without a limit a long one would cost its length squared.</summary>
    private const int LongestShown = 256;

    private protected override void Analyze(DocumentScope document)
    {
        // A call is on a cycle only if its callee leads back to it, so walking on from the callee is enough, even in a helper's file.
        foreach (var site in document.Project.Calls.NamedIn(document).GroupBy(named => named.Site, named => named.Command))
        {
            if (Shortest(site, document.Project.Cycles, document.Token) is { } cycle)
            {
                Report(Shortest(site, document.Project.SureCycles, document.Token) ?? cycle, document);
            }
        }
    }

    private static List<CommandCall>? Shortest(IGrouping<SyntaxNode, INamedTypeSymbol> site, CycleFinder finder, CancellationToken token) => site
        .Select(callee => finder.GroupOf(callee, token))
        .Distinct()
        .SelectMany(group => group.BySite[site.Key].Select(call => group.CycleFrom(call, token)))
        .OrderBy(cycle => cycle.Count)
        .ThenBy(cycle => cycle[0].Caller.Name, StringComparer.Ordinal)
        .FirstOrDefault();

    private static void Report(List<CommandCall> cycle, DocumentScope document)
    {
        var shown = cycle.Take(LongestShown).ToList();
        var names = shown.ConvertAll(call => NameOf(call.Caller));
        if (cycle.Count > shown.Count)
        {
            names.Add($"({cycle.Count - shown.Count} more)");
        }

        var others = shown.Select(call => call.Site).Distinct().Skip(1).Select(site => site.GetLocation());
        var rule = cycle.TrueForAll(call => call.Doubt.IsNone) ? Rules.Cycle : Rules.PossibleCycle;
        document.Report(Diagnostic.Create(rule, cycle[0].Site.GetLocation(), others, string.Join(" -> ", names.Append(names[0])), Advice(cycle)));
    }

    private static string Advice(List<CommandCall> cycle) => cycle.Find(call => call.Doubt.Condition is not null) is { } guarded
        ? $"The call from '{NameOf(guarded.Caller)}' to '{NameOf(guarded.Callee)}' depends on {guarded.Doubt.Condition}. "
            + "Make sure that this always cuts the chain, or move the shared work into a method"
        : "Remove one of its calls, or move the shared work into a method";

    private static string NameOf(INamedTypeSymbol command) => CommandHeader.Read(command)!.Name;
}
