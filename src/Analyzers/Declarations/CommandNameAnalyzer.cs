namespace CommandRunner.Analyzers;

/// <summary>Checks a command's name against the other commands' and the catalog's own.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CommandNameAnalyzer() : DocumentAnalyzer(Rules.DuplicateName, Rules.ReservedName)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.Commands.Select(command => command.Header).Where(command => !command.IsBase && command.Type.HasSoundName()))
        {
            var others = document.Project.Index.Resembling(command.Name, document.Token)
                .Where(other => !other.Type.IsSame(command.Type)).OrderBy(other => other.Type.ToDisplayString(), StringComparer.Ordinal).ToList();
            if (others.FindAll(other => other.Name.Equals(command.Name, StringComparison.OrdinalIgnoreCase)) is [var first, ..] namesakes)
            {
                document.Report(Diagnostic.Create(Rules.DuplicateName, command.NameLocation(), namesakes.Select(Spans.NameLocation), command.Name, first.Type.ToDisplayString()));
            }
            else if (RivalInCatalog(Names.CatalogProperty(command.Name), others) is { } rival && document.Project.Index.HasCatalog(document.Token))
            {
                document.Report(Rules.ReservedName, command.NameLocation(), command.Name, rival);
            }
        }
    }

    private static string? RivalInCatalog(string property, List<CommandHeader> others) =>
        Names.IsReservedInCatalog(property) ? "a member that is generated in every catalog"
        : others.Find(other => Names.CatalogProperty(other.Name) == property) is { } rival ? $"the command '{rival.Name}': both give the catalog property '{property}'"
        : null;
}
