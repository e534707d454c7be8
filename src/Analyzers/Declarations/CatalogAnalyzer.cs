namespace CommandRunner.Analyzers;

/// <summary>Checks that a catalog can be generated, and that its own names leave room for the generated ones.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CatalogAnalyzer() : DocumentAnalyzer(Rules.UnusableType, Rules.ReservedName)
{
    internal static bool IsCatalog(INamedTypeSymbol type) => type.TypeKind == TypeKind.Class && type.FindAttribute(Names.Runtime, "CommandCatalogAttribute") is not null;

    private protected override void Analyze(DocumentScope document)
    {
        foreach (var catalog in document.Types.Where(IsCatalog))
        {
            if (catalog.SelfAndContainers().Any(part => part.IsFileLocal))
            {
                document.Report(Rules.UnusableType, catalog.NameLocation(), catalog.Name, "catalog", "it is file-local, or inside a file-local type", "Make it internal");
                continue;
            }

            var written = catalog.GetMembers().Concat(catalog.TypeParameters).Append(catalog).Where(member => document.Declares(member) && !member.IsImplicitlyDeclared);
            foreach (var member in written.GroupBy(member => member.Name, (_, overloads) => overloads.First()))
            {
                if (Names.IsReservedInCatalog(member.Name))
                {
                    document.Report(Rules.ReservedName, member.NameLocation(), member.Name, "a member that is generated in every catalog");
                }
                else if (document.Project.Index.Resembling(member.Name, document.Token).FirstOrDefault(command => Names.CatalogProperty(command.Name) == member.Name) is { } command)
                {
                    document.Report(Rules.ReservedName, member.NameLocation(), member.Name, $"the property that '{catalog.Name}' gets for the command '{command.Name}'");
                }
            }
        }
    }
}
