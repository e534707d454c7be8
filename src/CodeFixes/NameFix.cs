namespace CommandRunner.CodeFixes;

/// <summary>Replaces a wrong tag, name or constant with the one that its analyzer suggests.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class NameFix() : TextFix(Rules.UnknownRoutingTag, Rules.UnknownLabelOrOutput, Rules.UnknownCommand, Rules.BadNamedValue)
{
    private protected override IEnumerable<Edit> Offer(FixSite site) => site.Suggested.Select(suggested => new Edit(
        $"Change to '{suggested}'",
        site.Suggested.Length == 1 ? "Suggested" : suggested,
        [Change.Replace(site.Node, Suggestions.AreCode(site.Diagnostic) ? suggested : Write(suggested, site))]));

    private static string Write(string name, FixSite site)
    {
        var usesNameOf = site.Node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } }
            && !site.Model.LookupSymbols(site.Node.SpanStart, name: name).IsEmpty;
        return usesNameOf ? $"nameof({Display.Identifier(name)})" : Display.Constant(name);
    }
}
