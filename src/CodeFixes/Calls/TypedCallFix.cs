using Microsoft.CodeAnalysis.Operations;

namespace CommandRunner.CodeFixes;

/// <summary>Turns a by-name call into the typed form that means the same: the saved values, with some changed.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class TypedCallFix() : TextFix(Rules.CallCanBeTyped)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Node.Ancestors().OfType<InvocationExpressionSyntax>().FirstOrDefault() is not { } syntax || site.Model.GetOperation(syntax, site.Token) is not IInvocationOperation call
            || Callee.Of(call, ProjectScope.Of(site.Model.Compilation), site.Token) is not { } callee)
        {
            yield break;
        }

        var definition = $"{site.NameOf(callee.Header.Type)}.{Names.Definition}";
        var values = call.Arguments.FirstOrDefault(argument => argument is { IsImplicit: false, Parameter.Type.Name: "IReadOnlyDictionary" })?.Syntax as ArgumentSyntax;
        var entries = NamedValues.PassedTo(call) is { } dictionary ? NamedValues.In(dictionary).ToList() : [];
        var edit = new Edit($"Pass {definition}", "Typed",
        [
            Change.Replace(site.Node.FirstAncestorOrSelf<ArgumentSyntax>() is { NameColon: not null } named ? named : site.Node, (syntax.ArgumentList.Arguments[0].Contains(site.Node) ? "" : "command: ") + definition),
            .. entries.Count > 0 && values is not null ? AsChange(values, entries, callee, site) : Change.Remove(syntax.ArgumentList.Arguments, argument => argument == values),
        ]);
        if (site.Compiles(edit))
        {
            yield return edit;
        }
    }

    private static List<TextChange> AsChange(ArgumentSyntax values, List<NamedValue> entries, Callee callee, FixSite site)
    {
        var initializer = values.DescendantNodes().OfType<InitializerExpressionSyntax>().First();
        var saved = "saved";
        while (!site.Model.LookupSymbols(values.SpanStart, name: saved).IsEmpty || values.DescendantTokens().Any(word => word.ValueText == saved))
        {
            saved += "Values";
        }

        var changes = Change.Replace(values, values.SpanStart, initializer.GetFirstToken().GetPreviousToken().Span.End, $"{(values.NameColon is null ? "" : "change: ")}{saved} => {saved} with").ToList();
        foreach (var (written, entry) in initializer.Expressions.Zip(entries, (written, entry) => (written, entry)))
        {
            var value = written is InitializerExpressionSyntax pair ? pair.Expressions[1] : ((AssignmentExpressionSyntax)written).Right;
            changes.AddRange(Change.Replace(written, written.SpanStart, value.SpanStart, $"{Display.Identifier(callee.PropertyFor(entry)!.Name)} = "));
            changes.AddRange(Change.Replace(written, value.Span.End, written.Span.End, ""));
        }

        return changes;
    }
}
