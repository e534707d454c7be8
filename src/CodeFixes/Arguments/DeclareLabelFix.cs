using CommandRunner.Text;

namespace CommandRunner.CodeFixes;

/// <summary>Declares the label or output that a call names, where no existing one was meant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class DeclareLabelFix() : TextFix(Rules.UnknownLabelOrOutput)
{
    private const string DefaultOutput = "Log";

    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        var call = site.Node.Ancestors().OfType<InvocationExpressionSyntax>().FirstOrDefault()?.CalledName();
        var name = call == site.Node ? DefaultOutput : site.Model.GetConstantValue(site.Node, site.Token).Value as string;
        if (name is not null && SyntaxFacts.IsValidIdentifier(name) && !Names.IsReservedForArgument(name) && Hooks.LifecycleKind(name) is null && Spelling.Closest(name, site.Suggested) is null
            && LabelNameAnalyzer.KindTakenBy(call?.Identifier.ValueText ?? "") is { } kind
            && site.Command is { Type: var type } && type.Name != name
            && !type.SelfAndBases().SelectMany(level => level.MemberNames).Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            var property = $"[{site.AttributeName(ArgumentKinds.AttributeName(kind))}] public string {Display.Identifier(name)} {{ get; init; }} = \"\";";
            yield return new($"Declare the {kind.ToString().ToLowerInvariant()} '{name}'", "Declare", [site.Layout.AddMember(site.Around<TypeDeclarationSyntax>()!, property)]);
        }
    }
}
