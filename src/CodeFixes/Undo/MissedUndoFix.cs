namespace CommandRunner.CodeFixes;

/// <summary>Makes what is edited record its own changes, or records the edit where it is made.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MissedUndoFix() : TextFix(Rules.MissedUndo)
{
    private protected override bool EditsOtherDocuments => true;

    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        var project = ProjectScope.Of(site.Model.Compilation);
        var edits = site.Command is { } command ? EditWalk.In(command, project, site.Token) : [];
        if (edits.FirstOrDefault(edit =>
            edit.Site.SyntaxTree == site.Model.SyntaxTree && edit.Site.Span == site.Diagnostic.Location.SourceSpan) is not { } missed)
        {
            yield break;
        }

        if (missed.Member is { } member && project.Owns(member) && new UndoableRewrite(member.OriginalDefinition, project, site).Offer(missed) is { } declared)
        {
            yield return declared;
        }

        // A method that records by hand gets no more warnings, so all of its edits are dealt with at once, or none.
        var method = missed.Site.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
        var rewrites = edits.Where(edit => method.Contains(edit.Site)).Select(edit => SetRewrite.Of(edit, site)).ToList();
        if (!rewrites.Contains(null) && new Edit("Record with UndoScope.Set", "Set", [.. rewrites.SelectMany(changes => changes)]) is var recorded
            && site.Compiles(recorded))
        {
            yield return recorded;
        }
    }
}
