namespace CommandRunner.CodeFixes;

/// <summary>Writes new lines with the line ends and indentation that the document already has.</summary>
internal sealed class Layout(SourceText text)
{
    public string NewLine => text.Lines.Count > 1 ? text.ToString(TextSpan.FromBounds(text.Lines[0].End, text.Lines[0].EndIncludingLineBreak)) : "\n";

    /// <summary>One level: that of the first indented line, other than a block comment's.</summary>
    public string Step => text.Lines.Select(line => IndentAt(line.Start)).FirstOrDefault(indent => indent is "\t" or "  " or "   " or "    ") ?? "    ";

    public string IndentAt(int position) => new([.. text.Lines.GetLineFromPosition(position).ToString().TakeWhile(letter => letter is ' ' or '\t')]);

    public bool StartsLine(int position) => text.Lines.GetLineFromPosition(position).Start + IndentAt(position).Length == position;

    /// <summary>Each line starts with a line end.</summary>
    public string Lines(string indent, IEnumerable<string> lines) => string.Concat(lines.Select(line => line.Length == 0 ? NewLine : NewLine + indent + line));

    /// <summary>Puts a line before a token, which stays at the start of its own line if it was there.</summary>
    public TextChange Before(int position, string line) => Change.Insert(position, line + (StartsLine(position) ? NewLine + IndentAt(position) : " "));

    /// <summary>Adds lines before a closing brace.</summary>
    public TextChange AtEnd(SyntaxToken openBrace, SyntaxToken closeBrace, IReadOnlyList<string> lines)
    {
        var indent = IndentAt(StartsLine(closeBrace.SpanStart) ? closeBrace.SpanStart : openBrace.SpanStart);
        var added = Lines(indent + Step, lines) + NewLine;
        if (StartsLine(closeBrace.SpanStart))
        {
            return Change.Insert(closeBrace.SpanStart - indent.Length, added[NewLine.Length..]);
        }

        var end = closeBrace.SpanStart;
        while (text[end - 1] is ' ' or '\t')
        {
            end--;
        }

        return new(TextSpan.FromBounds(end, closeBrace.SpanStart), added + indent);
    }

    public TextChange AddMember(TypeDeclarationSyntax type, params string[] lines)
    {
        if (!type.CloseBraceToken.Span.IsEmpty)
        {
            return AtEnd(type.OpenBraceToken, type.CloseBraceToken, type.Members.Count > 0 ? ["", .. lines] : lines);
        }

        var indent = IndentAt(type.Identifier.SpanStart);
        return new(type.SemicolonToken.Span.IsEmpty ? new(type.Span.End, 0) : type.SemicolonToken.Span, Lines(indent, ["{"]) + Lines(indent + Step, lines) + Lines(indent, ["}"]));
    }
}
