namespace CommandRunner.Analyzers;

/// <summary>Finds argument attributes that nothing reads.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StrayArgumentAnalyzer() : DocumentAnalyzer(Rules.ArgumentOutsideCommand)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var type in document.Types.Where(type => type.CommandAttribute() is null))
        {
            foreach (var member in type.GetMembers().Where(member => member is IPropertySymbol or IMethodSymbol))
            {
                foreach (var attribute in member.GetAttributes())
                {
                    // On the wrong kind of member, the compiler refuses it.
                    if (ArgumentKinds.Of(attribute) is { } kind && (kind == ArgumentKind.Button) == member is IMethodSymbol)
                    {
                        document.Report(Rules.ArgumentOutsideCommand, attribute.NameLocation(), ArgumentKinds.AttributeName(kind), type.Name);
                    }
                }
            }
        }
    }
}
