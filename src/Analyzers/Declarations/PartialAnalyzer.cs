namespace CommandRunner.Analyzers;

/// <summary>Checks that generated code can be added to each command, catalog and owner of an undoable property.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PartialAnalyzer() : DocumentAnalyzer(Rules.NotPartial)
{
    private protected override void Analyze(DocumentScope document)
    {
        var reported = new HashSet<TypeDeclarationSyntax>();
        foreach (var type in document.Types)
        {
            // The fix makes the types around it partial as well, so the innermost one stands for them.
            if (type.NonPartialDeclarations().FirstOrDefault() is { } declaration && type.HasSoundName() && !type.SelfAndContainers().Any(part => part.IsFileLocal)
                && WhatIsGenerated(type, document) is { } generated && reported.Add(declaration))
            {
                document.Report(Rules.NotPartial, declaration.Identifier.GetLocation(), declaration.Identifier.ValueText, generated);
            }
        }
    }

    private static string? WhatIsGenerated(INamedTypeSymbol type, DocumentScope document) =>
        CommandHeader.Read(type) is not null ? $"the command '{type.Name}'"
        : CatalogAnalyzer.IsCatalog(type) ? $"the catalog '{type.Name}'"
        : SoundUndoable(type, document.Compilation) is { } member ? $"the [Undoable] property '{UndoableReader.PropertyName(member)}'"
        : null;

    private static ISymbol? SoundUndoable(INamedTypeSymbol type, Compilation compilation) =>
        UndoableReader.MarkedIn(type).FirstOrDefault(member => UndoableReader.Check(member, compilation) == UndoableFault.OwnerNotPartial);
}
