using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;

namespace CommandRunner.CodeFixes;

/// <summary>A fix that edits text and formats nothing, so the user's comments and layout stay as they are.</summary>
public abstract class TextFix : CodeFixProvider
{
    private protected TextFix(params DiagnosticDescriptor[] rules) => FixableDiagnosticIds = rules.Select(rule => rule.Id).ToImmutableArray();

    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    private protected virtual bool EditsOtherDocuments => false;

    public sealed override FixAllProvider GetFixAllProvider() => EditsOtherDocuments ? WellKnownFixAllProviders.BatchFixer : FixAllProvider.Create(FixAllAsync);

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            var site = await FixSite.CreateAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false);
            foreach (var edit in Offer(site))
            {
                var action = CodeAction.Create(edit.Title, _ => Task.FromResult(Apply(edit, context.Document, site)), KeyOf(diagnostic, edit));
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    /// <summary>The ways to fix one diagnostic, best first.</summary>
    private protected abstract IEnumerable<Edit> Offer(FixSite site);

    private static Solution Apply(Edit edit, Document document, FixSite site)
    {
        var original = document.Project.Solution;
        var solution = original.WithDocumentText(document.Id, site.Apply(edit.Changes));
        foreach (var file in edit.Elsewhere.GroupBy(entry => entry.Tree, entry => entry.Change))
        {
            // A part that another generator wrote is no document that can be edited.
            if (original.GetDocumentId(file.Key) is { } id && original.ContainsDocument(id))
            {
                solution = solution.WithDocumentText(id, file.Key.GetText().WithChanges(file.OrderBy(change => change.Span.Start)));
            }
        }

        return solution;
    }

    private static string KeyOf(Diagnostic diagnostic, Edit edit) => $"{diagnostic.Id}.{edit.Kind}";

    private async Task<Document?> FixAllAsync(FixAllContext context, Document document, ImmutableArray<Diagnostic> diagnostics)
    {
        FixSite? site = null;
        var accepted = new List<TextChange>();
        foreach (var diagnostic in diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start))
        {
            site = await FixSite.CreateAsync(document, diagnostic, context.CancellationToken).ConfigureAwait(false);

            // Two fixes often share a change, such as making one method async. One that conflicts is left for a second pass.
            var changes = Offer(site).FirstOrDefault(edit => KeyOf(diagnostic, edit) == context.CodeActionEquivalenceKey)?.Changes.Except(accepted).ToList() ?? [];
            if (!changes.Exists(change => accepted.Exists(other => other.Span.Start < change.Span.End && change.Span.Start < other.Span.End)))
            {
                accepted.AddRange(changes);
            }
        }

        return site is null ? null : document.WithText(site.Apply(accepted));
    }
}
