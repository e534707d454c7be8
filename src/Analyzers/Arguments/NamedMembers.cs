namespace CommandRunner.Analyzers;

internal static class NamedMembers
{
    /// <summary>An unresolved <c>nameof</c> still has a value, and the compiler's own error.</summary>
    public static bool HasUnresolvedName(this DocumentScope document, ExpressionSyntax option) =>
        option is InvocationExpressionSyntax { ArgumentList.Arguments: [var named] } && option.SyntaxTree == document.Tree
        && document.Model.GetSymbolInfo(named.Expression, document.Token) is { Symbol: null, CandidateSymbols.IsEmpty: true };
}
