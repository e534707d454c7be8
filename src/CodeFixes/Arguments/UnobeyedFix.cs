namespace CommandRunner.CodeFixes;

/// <summary>Removes an option or an annotation that has no effect.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class UnobeyedFix() : TextFix(Rules.NotObeyed)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Around<AttributeSyntax>() is not { } attribute)
        {
            yield break;
        }

        yield return site.Around<AttributeArgumentSyntax>() is { } option
            ? new($"Remove {option.NameEquals?.Name}", "Option", [.. Change.RemoveOptions(attribute, other => other == option)])
            : new($"Remove [{attribute.Name}]", "Annotation", [.. Change.Remove(attribute)]);
    }
}
