namespace CommandRunner.Analyzers;

/// <summary>Explains why an <c>[Undoable]</c> member gets no implementation.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UndoableAnalyzer() : DocumentAnalyzer(Rules.NotUndoable)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var member in document.Types.SelectMany(UndoableReader.MarkedIn).Where(document.Declares))
        {
            var name = (member as IFieldSymbol)?.AssociatedSymbol?.Name ?? member.Name;
            var fault = UndoableReader.Check(member, document.Compilation);
            if (Explain(fault, member) is var (problem, remedy))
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
            .Any(node => node is PropertyDeclarationSyntax property && property.Identifier.ValueText == UndoableReader.PropertyName(member));

    private static (string Problem, string Remedy)? Explain(UndoableFault fault, ISymbol member) => fault switch
    {
        UndoableFault.NotAProperty => ("it is an indexer, or a property's hidden field", "Use a field, or a partial property with 'get;' and 'set;'"),
        UndoableFault.OwnerIsNotAClass => ("it is not in a class, so undo would have no object to put the value back in", "Make its owner a class"),
        UndoableFault.OwnerIsFileLocal => ("its class is file-local", "Make the class internal"),
        UndoableFault.Static => ("it is static", "Make it an instance member, or record the change with UndoScope.Record"),
        UndoableFault.NoSetter => ("undo must read it and set it again", "Give it both 'get;' and 'set;'"),
        UndoableFault.NotPartial => ("it is not partial, so its setter cannot be generated", "Declare it 'partial', with 'get;' and 'set;'"),
        UndoableFault.AlreadyImplemented => ("it already has an implementation", "Remove that, or call UndoScope.Record in it and drop the attribute"),
        UndoableFault.LanguageTooOld => ("partial properties need C# 13", "Put the attribute on a field, whose property is then generated"),
        UndoableFault.ReadOnly => ("it is readonly, so its property could not set it", "Remove 'readonly'"),
        UndoableFault.NoPropertyName => ("its name gives no other for the property", "Name it as '_height' or 'height' is, which give 'Height'"),
        UndoableFault.PropertyNameTaken => ($"the name of its property, '{UndoableField.PropertyName(member.Name)}', is taken", "Rename one of them"),
        UndoableFault.UnusableType => ("a value of its type cannot be kept in the history", "Use a type that is not a pointer or a ref struct"),
        _ => null,
    };
}
