namespace CommandRunner.Analyzers;

/// <summary>Explains why an <c>[Undoable]</c> member gets no implementation.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UndoableAnalyzer() : DocumentAnalyzer(Rules.NotUndoable)
{
    internal static IEnumerable<ISymbol> MarkedIn(INamedTypeSymbol type) => UndoableReader.MarkedIn(type);

    private protected override void Analyze(DocumentScope document)
    {
        foreach (var member in document.Types.SelectMany(MarkedIn).Where(document.Declares))
        {
            var name = (member as IFieldSymbol)?.AssociatedSymbol?.Name ?? member.Name;
            var fault = UndoableReader.Check(member, document.Compilation);
            if (Explain(fault) is var (problem, remedy))
            {
                document.Report(Rules.NotUndoable, member.NameLocation(), name, problem, remedy);
            }
            else if (fault == UndoableFault.None && !IsImplemented(member, document) && OtherGenerators.FindName(member, document) is { } unseen)
            {
                document.Report(Rules.NotUndoable, unseen.GetLocation(), name, OtherGenerators.Problem(unseen.Identifier.ValueText), OtherGenerators.Remedy);
            }
        }
    }

    private static bool IsImplemented(ISymbol member, DocumentScope document) =>
        OtherGenerators.OurOutputFor(member.ContainingType, document.Token).SelectMany(part => part.ChildNodes())
            .Any(node => node is PropertyDeclarationSyntax property && property.Identifier.ValueText == member.Name);

    private static (string Problem, string Remedy)? Explain(UndoableFault fault) => fault switch
    {
        UndoableFault.NotAProperty => ("it is a field or an indexer", "Use a partial property with 'get;' and 'set;'"),
        UndoableFault.OwnerIsNotAClass => ("it is not in a class, so undo would have no object to put the value back in", "Make its owner a class"),
        UndoableFault.OwnerIsFileLocal => ("its class is file-local", "Make the class internal"),
        UndoableFault.Static => ("it is static", "Make it an instance property, or record the change with UndoScope.Record"),
        UndoableFault.NoSetter => ("undo must read it and set it again", "Give it both 'get;' and 'set;'"),
        UndoableFault.NotPartial => ("it is not partial, so its setter cannot be generated", "Declare it 'partial', with 'get;' and 'set;'"),
        UndoableFault.AlreadyImplemented => ("it already has an implementation", "Remove that, or call UndoScope.Record in it and drop the attribute"),
        UndoableFault.LanguageTooOld => ("partial properties need C# 13", "Raise LangVersion, or call UndoScope.Record in a setter of your own"),
        UndoableFault.UnusableType => ("a value of its type cannot be kept in the history", "Use a type that is not a pointer or a ref struct"),
        _ => null,
    };
}
