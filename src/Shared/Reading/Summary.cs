using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Reading;

/// <summary>A summary as plain text. It is read from trivia, because with documentation output off the compiler parses none.</summary>
internal static class Summary
{
    private const string Open = "<summary>";
    private const char Break = '\u2029';

    private static readonly Regex Markup = new(
        """<!\[CDATA\[(?<raw>.*?)\]\]>|<!--.*?-->|<(?<tag>/?\w+)(?:\s+(?<key>\w+)\s*=\s*(?:"(?<value>[^"]*)"|'(?<value>[^']*)'))*\s*(?<empty>/)?>|&#?\w+;""",
        RegexOptions.Singleline | RegexOptions.CultureInvariant);

    public static string Of(ISymbol symbol)
    {
        var references = symbol.DeclaringSyntaxReferences;
        return references.Length == 1
            ? Of(references[0].GetSyntax())
            : symbol.Declarations<SyntaxNode>().OrderBy(node => node.SyntaxTree.FilePath, StringComparer.Ordinal).Select(Of).FirstOrDefault(text => text.Length > 0) ?? "";
    }

    public static string Of(SyntaxNode declaration) => InXml(CommentOf(declaration));

    public static string InXml(string comment)
    {
        var start = comment.IndexOf(Open, StringComparison.Ordinal);
        var end = comment.LastIndexOf("</summary>", StringComparison.Ordinal);
        return start < 0 || end < start ? "" : Plain(comment[(start + Open.Length)..end]);
    }

    /// <summary>What a declaration's comment says of one of its parameters.</summary>
    public static string OfParameter(SyntaxNode declaration, string name) =>
        Plain(Regex.Match(CommentOf(declaration), $"""<param\s+name\s*=\s*["']@?{Regex.Escape(name)}["']\s*>(.*?)</param>""").Groups[1].Value);

    public static string CommentOf(SyntaxNode declaration)
    {
        StringBuilder? comment = null;

        // With documentation off, a comment that starts on the line before belongs to the token there.
        foreach (var trivia in declaration.GetFirstToken().GetPreviousToken().TrailingTrivia.Concat(declaration.GetLeadingTrivia()))
        {
            if (trivia.Kind() is SyntaxKind.SingleLineDocumentationCommentTrivia or SyntaxKind.MultiLineDocumentationCommentTrivia
                or SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia)
            {
                var text = trivia.ToFullString();
                var isBlock = text.StartsWith("/**", StringComparison.Ordinal);
                if (isBlock || (text.StartsWith("///", StringComparison.Ordinal) && !text.StartsWith("////", StringComparison.Ordinal)))
                {
                    AppendLines(comment ??= new(), text, isBlock ? "*" : "///");
                }
            }
        }

        return comment?.ToString() ?? "";
    }

    private static string Plain(string xml) => CollapseSpace(xml.IndexOfAny(['<', '&']) < 0 ? xml : Markup.Replace(xml, ToText));

    private static void AppendLines(StringBuilder comment, string text, string margin)
    {
        foreach (var line in text.Split('\r', '\n'))
        {
            var trimmed = line.TrimStart();
            var start = trimmed.StartsWith(margin, StringComparison.Ordinal) ? margin.Length : 0;
            comment.Append(trimmed, start, trimmed.Length - start).Append(' ');
        }
    }

    private static string ToText(Match markup) => markup.Groups["tag"].Value switch
    {
        "" => markup.Value[0] == '&' ? WebUtility.HtmlDecode(markup.Value) : markup.Groups["raw"].Value,
        "para" or "/para" or "br" or "item" or "/list" => Break.ToString(),
        _ when !markup.Groups["empty"].Success => "",
        _ => markup.Groups["key"].Value == "cref" ? SimpleName(markup.Groups["value"].Value) : WebUtility.HtmlDecode(markup.Groups["value"].Value),
    };

    /// <summary>The last name in a reference such as <c>M:Shapes.Box.Grow(int)</c> or <c>List{T}</c>.</summary>
    private static string SimpleName(string reference)
    {
        var name = reference.Split('(')[0];
        var generic = name.EndsWith("}", StringComparison.Ordinal) ? Math.Max(name.LastIndexOf('{'), 0) : name.Length;
        return name[(name[..generic].LastIndexOfAny(['.', ':']) + 1)..].Replace('{', '<').Replace('}', '>');
    }

    private static string CollapseSpace(string text)
    {
        var collapsed = new StringBuilder(text.Length);
        char? gap = null;
        foreach (var letter in text)
        {
            if (char.IsWhiteSpace(letter))
            {
                gap = letter == Break ? '\n' : gap ?? ' ';
                continue;
            }

            if (gap is not null && collapsed.Length > 0)
            {
                collapsed.Append(gap.Value);
            }

            collapsed.Append(letter);
            gap = null;
        }

        return collapsed.ToString();
    }
}
