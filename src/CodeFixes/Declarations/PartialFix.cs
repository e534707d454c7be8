namespace CommandRunner.CodeFixes;

/// <summary>Adds <c>partial</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class PartialFix() : TextFix(Rules.NotPartial)
{
    private protected override IEnumerable<Edit> Offer(FixSite site) =>
        site.Around<TypeDeclarationSyntax>() is { } type ? [new($"Make '{type.Identifier.ValueText}' partial", "Partial", [.. Change.MakePartial(type)])] : [];
}
