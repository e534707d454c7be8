namespace CommandRunner.CodeFixes;

/// <summary>Removes <c>Debug = true</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class DebugFix() : TextFix(Rules.DebugInRelease)
{
    private protected override IEnumerable<Edit> Offer(FixSite site) =>
        site.Around<AttributeSyntax>() is { } attribute ? [new("Remove 'Debug = true'", "Remove", [.. Change.RemoveOptions(attribute, option => option == site.Node)])] : [];
}
