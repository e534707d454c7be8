using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Tool;

/// <summary>Works out how to delete a command: with its files or, where they have something that others need, by cutting its class out.</summary>
internal static class Removal
{
    public static SourceEdit[] Plan(Workshop workshop, string name, CancellationToken token)
    {
        var sources = workshop.Folder.Read();
        var model = workshop.Builder.Compiler.WholeModel(sources, token);
        var type = model.Get(name).Type;
        var parts = type.Declarations<TypeDeclarationSyntax>().GroupBy(part => model.Paths[part.SyntaxTree]).ToArray();
        var cuts = Array.ConvertAll(parts, file => Cut(sources.Find(file.Key)!, file));
        if (model.Commands.Any(other => !other.Type.IsSame(type) && model.FilesOf(other.Type).Any(path => Array.Exists(cuts, cut => cut.Path == path))))
        {
            return cuts;
        }

        var deletions = Array.ConvertAll(cuts, cut => cut with { After = null });
        var isAlone = parts.All(file => file.First().SyntaxTree.GetRoot(token).DescendantNodes(node => !file.Contains(node)).All(node => file.Contains(node) || !IsShared(node)));
        return isAlone || workshop.Builder.Get(sources.With(deletions), token).ErrorsSince(workshop.Builder.Get(sources.With(cuts), token)) is [] ? deletions : cuts;
    }

    private static bool IsShared(SyntaxNode node) => node is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax or UsingDirectiveSyntax { GlobalKeyword.RawKind: not 0 };

    private static SourceEdit Cut(SourceFile file, IEnumerable<TypeDeclarationSyntax> parts)
    {
        var text = new EditedText(file);
        foreach (var part in parts.OrderByDescending(part => part.SpanStart))
        {
            // Its comments go with it, but a directive before it has its other half elsewhere.
            var start = part.GetLeadingTrivia().Where(trivia => trivia.IsDirective).Select(trivia => trivia.FullSpan.End).DefaultIfEmpty(part.FullSpan.Start).Last();
            text.Replace(start, part.FullSpan.End, "");
        }

        return text.ToEdit() with { Discards = true };
    }
}
