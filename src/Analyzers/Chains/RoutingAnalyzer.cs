namespace CommandRunner.Analyzers;

/// <summary>Finds the calls that make a client command depend on one that only the server has.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RoutingAnalyzer() : DocumentAnalyzer(Rules.ClientRunsServer)
{
    private protected override void Analyze(DocumentScope document)
    {
        var graph = document.Project.Calls;
        foreach (var site in graph.NamedIn(document).Where(named => IsServerOnly(named.Command)).Select(named => named.Site).Distinct())
        {
            // In a helper or a base, it depends on who gets there.
            var calls = document.CommandAround(site) is not { Header.IsBase: false } command ? graph.FromClients(document.Token)[site]
                : Names.IsOnClient(command.Header.Tags) ? graph.AtAnyTime(command, document.Token).Where(call => call.Site == site)
                : [];
            if (calls.FirstOrDefault(call => IsServerOnly(call.Callee)) is { } crossing)
            {
                document.Report(Rules.ClientRunsServer, site.GetLocation(), CommandHeader.Read(crossing.Caller)!.Name, CommandHeader.Read(crossing.Callee)!.Name);
            }
        }
    }

    private static bool IsServerOnly(INamedTypeSymbol type) => CommandHeader.Read(type) is { } command && !Names.IsOnClient(command.Tags);
}
