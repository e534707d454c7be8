namespace CommandRunner.CodeFixes;

/// <summary>Collects what a new signature asks of a method's body, whether that is a block or an expression.</summary>
internal sealed class BodyRewrite(MethodDeclarationSyntax method, FixSite site)
{
    /// <summary>Statements to put first.</summary>
    public List<string> Declarations { get; } = [];

    public bool HadValue { get; set; } = method.ReturnType is not PredefinedTypeSyntax { Keyword.Text: "void" }
        && !(method.Modifiers.Any(SyntaxKind.AsyncKeyword) && site.Model.GetTypeInfo(method.ReturnType).Type is INamedTypeSymbol { Arity: 0 });

    public bool DropsValue { get; set; }

    /// <summary>What to return where nothing was.</summary>
    public string? NewValue { get; set; }

    /// <summary>What to return in place of a value.</summary>
    public Func<ExpressionSyntax, string>? Convert { get; set; }

    public bool Uses(IParameterSymbol parameter) => method.DescendantNodes().OfType<IdentifierNameSyntax>()
        .Any(name => name.Identifier.ValueText == parameter.Name && site.Model.GetSymbolInfo(name, site.Token).Symbol.IsSame(parameter));

    public IEnumerable<TextChange> Changes() => method.Body is { } block ? OfBlock(block) : method.ExpressionBody is { } arrow ? OfExpression(arrow) : [];

    private static bool CanStandAlone(ExpressionSyntax value) =>
        value is InvocationExpressionSyntax or AwaitExpressionSyntax or AssignmentExpressionSyntax or ThrowExpressionSyntax or PostfixUnaryExpressionSyntax { OperatorToken.Text: not "!" };

    private static bool HasNoEffect(ExpressionSyntax value) => !value.DescendantNodesAndSelf().OfType<ExpressionSyntax>().Any(part => CanStandAlone(part) || part is PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" });

    private IEnumerable<TextChange> OfBlock(BlockSyntax block)
    {
        var layout = site.Layout;
        if (Declarations.Count > 0 && block.Statements is [{ SpanStart: var first }, ..])
        {
            var indent = layout.StartsLine(first) ? layout.IndentAt(first) : layout.IndentAt(first) + layout.Step;
            yield return Change.Insert(block.OpenBraceToken.Span.End, layout.Lines(indent, Declarations) + (layout.StartsLine(first) ? "" : layout.NewLine + indent[..^1]));
        }

        var returns = block.DescendantNodes(node => node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax)).OfType<ReturnStatementSyntax>();
        foreach (var change in returns.SelectMany(statement => OfReturn(statement, isLast: statement == block.Statements.Last())))
        {
            yield return change;
        }

        if (NewValue is not null && site.Model.AnalyzeControlFlow(block) is { EndPointIsReachable: true })
        {
            yield return layout.AtEnd(block.OpenBraceToken, block.CloseBraceToken, [$"return {NewValue};"]);
        }
    }

    private IEnumerable<TextChange> OfReturn(ReturnStatementSyntax statement, bool isLast)
    {
        if (statement.Expression is not { } value)
        {
            return NewValue is null ? [] : [Change.Insert(statement.ReturnKeyword.Span.End, $" {NewValue}")];
        }

        if (!DropsValue)
        {
            return Convert is null ? [] : [Change.Replace(value, Convert(value))];
        }

        if (HasNoEffect(value))
        {
            var start = !isLast ? statement.ReturnKeyword.Span.End : statement.GetFirstToken().GetPreviousToken().Span.End;
            return Change.Replace(statement, start, isLast ? statement.Span.End : value.Span.End, "");
        }

        var (open, close) = isLast ? ("", "") : statement.Parent is BlockSyntax ? ("", " return;") : ("{ ", " return; }");
        return [.. Change.Replace(statement, statement.SpanStart, value.SpanStart, open + (CanStandAlone(value) ? "" : "_ = ")), Change.Insert(statement.Span.End, close)];
    }

    private IEnumerable<TextChange> OfExpression(ArrowExpressionClauseSyntax arrow)
    {
        var value = arrow.Expression;
        var throws = value is ThrowExpressionSyntax;
        var discard = DropsValue && !CanStandAlone(value) ? "_ = " : "";
        TextChange[] converted = Convert is null || throws ? [] : [Change.Replace(value, Convert(value))];
        var start = arrow.ArrowToken.GetPreviousToken().Span.End;
        if (DropsValue && HasNoEffect(value))
        {
            return Change.Replace(arrow, start, method.Span.End, " { }");
        }

        if (Declarations.Count == 0 && (NewValue is null || throws))
        {
            return [.. converted, .. discard.Length == 0 ? [] : new[] { Change.Insert(value.SpanStart, discard) }];
        }

        var layout = site.Layout;
        var indent = layout.IndentAt(method.Identifier.SpanStart);
        var inner = indent + layout.Step;
        var opening = layout.Lines(indent, ["{"]) + layout.Lines(inner, Declarations) + layout.NewLine + inner + (HadValue && !DropsValue && !throws ? "return " : discard);
        var closing = layout.Lines(inner, NewValue is null || throws ? [] : [$"return {NewValue};"]) + layout.Lines(indent, ["}"]);
        return [.. Change.Replace(arrow, start, value.SpanStart, opening), .. converted, Change.Insert(method.Span.End, closing)];
    }
}
