namespace CommandRunner.CodeFixes;

/// <summary>Gives a misspelled hook its name.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class HookNameFix() : TextFix(Rules.HookTypo, Rules.UnknownChangedHook)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Node is not MethodDeclarationSyntax method || site.Model.GetDeclaredSymbol(method, site.Token) is not { } symbol)
        {
            return [];
        }

        // No code calls it but itself, or it would not be reported. Doc comments may still name it.
        var mentions = method.Parent!.DescendantNodes(descendIntoTrivia: true).OfType<SimpleNameSyntax>()
            .Where(name => name.Identifier.ValueText == symbol.Name && site.Model.GetSymbolInfo(name, site.Token) is var found && found.CandidateSymbols.Prepend(found.Symbol).Any(symbol.IsSame))
            .Select(name => name.Identifier)
            .Append(method.Identifier)
            .ToList();
        var renames = site.Suggested.Select(hook =>
            new Edit($"Rename to '{hook}'", site.Suggested.Length == 1 ? "Suggested" : hook, mentions.ConvertAll(mention => Change.Replace(mention, hook))));
        return site.Suggested.Length == 0 && CanBeButton(symbol, site) ? [MakeButton(method, site)] : renames;
    }

    private static bool CanBeButton(IMethodSymbol method, FixSite site) =>
        site.Diagnostic.Id == Rules.HookTypo.Id && site.Command is not null && method.MethodKind == MethodKind.Ordinary
        && !Names.IsReservedForArgument(method.Name)
        && HookReader.Read(HookKind.Button, method, method.Name, site.Model.Compilation).Fault == HookFault.None;

    private static Edit MakeButton(MethodDeclarationSyntax method, FixSite site)
    {
        var start = method.Modifiers.Count > 0 ? method.Modifiers[0].SpanStart : method.ReturnType.SpanStart;
        return new("Make it a button", "Button", [site.Layout.Before(start, $"[{site.AttributeName("ButtonArgument")}]")]);
    }
}
