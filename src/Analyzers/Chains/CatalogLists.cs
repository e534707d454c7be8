namespace CommandRunner.Analyzers;

/// <summary>Tells which commands a list of this project's catalog holds.</summary>
internal static class CatalogLists
{
    /// <summary>Null unless the expression is <c>All</c>, <c>Client</c> or <c>Server</c>, or a search of one for constant text.</summary>
    public static IEnumerable<CommandHeader>? CommandsIn(IOperation operation, ProjectScope project, CancellationToken token)
    {
        if (operation is IInvocationOperation { TargetMethod.Name: "Search", Instance: { } searched } search && search.Passed(0)?.ConstantText() is { } query)
        {
            var words = query.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            return CommandsIn(searched, project, token)?.Where(command => words.All(word => Matches(command, word)));
        }

        if (operation is not IPropertyReferenceOperation { Property: { Name: "All" or "Client" or "Server" } list }
            || !project.Owns(list) || !CatalogAnalyzer.IsCatalog(list.ContainingType))
        {
            return null;
        }

        return project.Index.Own(token).Where(command => list.Name switch
        {
            "Client" => Names.IsOnClient(command.Tags),
            "Server" => Names.IsOnServer(command.Tags),
            _ => true,
        });
    }

    private static bool Matches(CommandHeader command, string word) => word[0] == '#'
        ? command.Tags.Any(tag => tag.TrimStart('@').Equals(word[1..].TrimStart('@'), StringComparison.OrdinalIgnoreCase))
        : command.Name.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0;
}
