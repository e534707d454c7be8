namespace CommandRunner.CodeFixes;

/// <summary>Small text changes. None removes a comment or a directive.</summary>
internal static class Change
{
    public static TextChange Insert(int position, string text) => new(new(position, 0), text);

    public static TextChange Replace(SyntaxNodeOrToken old, string text) => new(old.Span, text);

    /// <summary>Replaces the code in a span; if there are comments in it too, token by token.</summary>
    public static IEnumerable<TextChange> Replace(SyntaxNode around, int start, int end, string text)
    {
        var span = TextSpan.FromBounds(start, end);
        var root = around.SyntaxTree.GetRoot();
        return root.DescendantTrivia(span).Any(trivia => span.OverlapsWith(trivia.FullSpan) && !IsSpace(trivia))
            ? root.DescendantTokens(span).Where(token => span.Contains(token.Span)).Select((token, index) => Replace(token, index == 0 ? text : ""))
            : [new(span, text)];
    }

    /// <summary>Removes a run of tokens with the space after it.</summary>
    public static IEnumerable<TextChange> Remove(SyntaxToken first, SyntaxToken last)
    {
        var next = last.TrailingTrivia.Concat(last.GetNextToken().LeadingTrivia).FirstOrDefault(trivia => !IsSpace(trivia));
        return Replace(first.Parent!, first.SpanStart, next.RawKind == 0 || next.IsDirective ? last.GetNextToken().SpanStart : next.FullSpan.Start, "");
    }

    public static IEnumerable<TextChange> RemoveModifier(SyntaxTokenList modifiers, SyntaxKind kind) =>
        modifiers.Where(modifier => modifier.IsKind(kind)).SelectMany(modifier => Remove(modifier, modifier));

    /// <summary>Removes items from a list, each with one comma.</summary>
    public static IEnumerable<TextChange> Remove<T>(SeparatedSyntaxList<T> list, Func<T, bool> isRemoved)
        where T : SyntaxNode => list.SelectMany((item, index) =>
            !isRemoved(item) ? []
            : !list.Skip(index + 1).All(isRemoved) ? Replace(item, item.SpanStart, list[index + 1].SpanStart, "")
            : Replace(item, index == 0 ? item.SpanStart : list[index - 1].Span.End, item.Span.End, ""));

    public static IEnumerable<TextChange> Remove(AttributeSyntax attribute) => attribute.Parent is AttributeListSyntax { Attributes.Count: > 1 } shared
        ? Remove(shared.Attributes, other => other == attribute)
        : Remove(attribute.Parent!.GetFirstToken(), attribute.Parent.GetLastToken());

    public static IEnumerable<TextChange> RemoveOptions(AttributeSyntax attribute, Func<AttributeArgumentSyntax, bool> isRemoved) =>
        attribute.ArgumentList is not { } list ? []
        : list.Arguments.All(isRemoved) ? Replace(list, list.SpanStart, list.Span.End, "")
        : Remove(list.Arguments, isRemoved);

    /// <summary>Makes a type partial, and those around it.</summary>
    public static IEnumerable<TextChange> MakePartial(TypeDeclarationSyntax type) => type.AncestorsAndSelf().OfType<TypeDeclarationSyntax>()
        .Where(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword))
        .Select(declaration => Insert(declaration.Keyword.SpanStart, "partial "));

    private static bool IsSpace(SyntaxTrivia trivia) => trivia.IsKind(SyntaxKind.WhitespaceTrivia) || trivia.IsKind(SyntaxKind.EndOfLineTrivia);
}
