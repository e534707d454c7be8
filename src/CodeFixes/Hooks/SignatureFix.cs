namespace CommandRunner.CodeFixes;

/// <summary>Rewrites a hook's signature, and as little of its body as that takes.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SignatureFix() : TextFix(Rules.HookSignature, Rules.AsyncVoidHook)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Around<MethodDeclarationSyntax>() is not { } method || site.Model.GetDeclaredSymbol(method, site.Token) is not { } symbol || site.Command is not { } command
            || command.HooksAndButtons().FirstOrDefault(hook => hook.Method.IsSame(symbol)) is not { Fault: not HookFault.None } hook)
        {
            return [];
        }

        // A parameter of the wrong type is given the right one if the body can live with that.
        var title = hook.Fault != HookFault.AsyncVoid ? $"Correct the signature of '{hook.Name}'" : hook.Kind.MayBeAsync() ? "Return Task" : "Remove 'async'";
        return Enum.GetValues(typeof(Misfits)).Cast<Misfits>()
            .Select(misfits => new Edit(title, "Signature", Rewrite(method, hook, command, misfits, site)))
            .Where(edit => edit.Changes.Count > 0 && site.Compiles(edit))
            .Take(1);
    }

    private static List<TextChange> Rewrite(MethodDeclarationSyntax method, HookInfo hook, CommandInfo command, Misfits misfits, FixSite site)
    {
        var body = new BodyRewrite(method, site);
        var changes = new ParameterRewrite(method, hook, command, site).Changes(misfits, body);
        changes.AddRange(ReturnRewrite.Changes(method, hook, body, site));
        if (method.TypeParameterList is { } generic)
        {
            changes.AddRange(Change.Replace(method, generic.SpanStart, generic.Span.End, ""));
        }

        if (method.ConstraintClauses is [.., var last])
        {
            changes.AddRange(Change.Replace(method, method.ParameterList.Span.End, last.Span.End, ""));
        }

        return [.. changes, .. body.Changes()];
    }
}
