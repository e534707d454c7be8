namespace CommandRunner.Analyzers;

/// <summary>Finds the calls in a document that lead back to the command that makes them.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CycleAnalyzer() : DocumentAnalyzer(Rules.Cycle)
{
    /// <summary>Each call on a cycle lists all the others, so without a limit a long one would cost its length squared.</summary>
    private const int LongestShown = 256;

    private protected override void Analyze(DocumentScope document)
    {
        // A call is on a cycle only if its callee leads back to it, so walking on from the callee is enough, even in a helper's file.
        foreach (var site in document.Project.Calls.NamedIn(document).GroupBy(named => named.Site, named => named.Command))
        {
            var cycles = site.Select(callee => document.Project.Cycles.GroupOf(callee, document.Token))
                .SelectMany(group => group.BySite[site.Key].Select(call => group.CycleFrom(call, document.Token)));
            if (cycles.OrderBy(cycle => cycle.Count).ThenBy(cycle => cycle[0].Caller.Name, StringComparer.Ordinal).FirstOrDefault() is { } shortest)
            {
                Report(shortest, document);
            }
        }
    }

    private static void Report(List<CommandCall> cycle, DocumentScope document)
    {
        var shown = cycle.Take(LongestShown).ToList();
        var names = shown.ConvertAll(call => CommandHeader.Read(call.Caller)!.Name);
        if (cycle.Count > shown.Count)
        {
            names.Add($"({cycle.Count - shown.Count} more)");
        }

        var others = shown.Select(call => call.Site).Distinct().Skip(1).Select(site => site.GetLocation());
        document.Report(Diagnostic.Create(Rules.Cycle, cycle[0].Site.GetLocation(), others, string.Join(" -> ", names.Append(names[0]))));
    }
}
