using Microsoft.CodeAnalysis.Operations;

namespace CommandRunner.CodeFixes;

/// <summary>Turns <c>box.X = 1</c> into a call of <c>UndoScope.Set</c>.</summary>
internal static class SetRewrite
{
    /// <summary>Null for an edit that is no plain assignment to a member.</summary>
    public static List<TextChange>? Of(MissedEdit edit, FixSite site)
    {
        if (!edit.IsAtSite || edit.Kind == MissedKind.Collection || edit.Site is not MemberAccessExpressionSyntax target
            || Assignment.To(target, site) is not { } assignment)
        {
            return null;
        }

        // For a part of a struct, the owner is the object that holds the struct.
        var receiver = target.Expression;
        while (receiver is MemberAccessExpressionSyntax inner && site.Model.GetTypeInfo(receiver, site.Token).Type is { IsValueType: true })
        {
            receiver = inner.Expression;
        }

        var path = site.Text.ToString(TextSpan.FromBounds(receiver.Span.End, target.Span.End));
        var isRepeatable = !receiver.DescendantNodesAndSelf().Any(HasEffect);
        if (!isRepeatable && assignment.Syntax.Parent is not ExpressionStatementSyntax { Parent: BlockSyntax })
        {
            return null;
        }

        var owner = isRepeatable ? receiver.ToString() : FreeName(receiver, site);
        var declaration = isRepeatable ? "" : site.Layout.Before(assignment.Syntax.SpanStart, $"var {owner} = {receiver};").NewText;
        var cast = NeedsCast(assignment, site) ? $"({site.NameOf(edit.Operation.Type!)})(" : "";
        var before = $"{declaration}{site.NameOf($"{Names.Runtime}.UndoScope")}.Set({owner}, {owner}{path}, {cast}";
        var after = $"{(cast.Length > 0 ? ")" : "")}, static (owner, value) => owner{path} = value)";
        return assignment.ValueInto(before, after, current: owner + path);
    }

    private static bool HasEffect(SyntaxNode node) =>
        node is InvocationExpressionSyntax or AssignmentExpressionSyntax or AwaitExpressionSyntax
            or PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } or PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" };

    /// <summary>An assignment narrows a constant, or the sum of two bytes, by itself. An inferred type argument does not.</summary>
    private static bool NeedsCast(Assignment assignment, FixSite site) =>
        site.Model.GetOperation(assignment.Syntax, site.Token)?.Type?.Underlying().SpecialType is >= SpecialType.System_Char and <= SpecialType.System_UInt16;

    /// <summary>Each edit of a method gets a name of its own, by its place among those that need one.</summary>
    private static string FreeName(ExpressionSyntax receiver, FixSite site)
    {
        var method = receiver.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
        var taken = method.DescendantTokens().Select(word => word.ValueText).ToList();
        var place = method.DescendantNodes().OfType<ExpressionStatementSyntax>()
            .Count(earlier => earlier.Span.End <= receiver.SpanStart && IsEditThroughCall(site.Model.GetOperation(earlier.Expression, site.Token)));
        return Enumerable.Range(1, int.MaxValue - 1).Select(number => number == 1 ? "edited" : $"edited{number}").Where(name => !taken.Contains(name))
            .ElementAt(place);

        static bool IsEditThroughCall(IOperation? statement) =>
            ((statement as IAssignmentOperation)?.Target ?? (statement as IIncrementOrDecrementOperation)?.Target)?.Syntax.DescendantNodes()
                .Any(HasEffect) == true;
    }
}
