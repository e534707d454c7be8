using Microsoft.CodeAnalysis.Operations;

namespace CommandRunner.CodeFixes;

/// <summary>A statement such as <c>a = b</c>, <c>a += b</c> or <c>a++</c>, whose new value is to become an argument of a call.</summary>
/// <param name="Syntax">The whole of it.</param>
/// <param name="Target">What it writes.</param>
/// <param name="Operator">The <c>+</c> of <c>+=</c> or <c>++</c>; empty for a plain assignment.</param>
/// <param name="Operand">What is on the right; null for a step of one.</param>
internal sealed record Assignment(ExpressionSyntax Syntax, ExpressionSyntax Target, string Operator, ExpressionSyntax? Operand)
{
    /// <summary>Null unless the target is written by an expression whose own value is not used.</summary>
    public static Assignment? To(SyntaxNode target, FixSite site)
    {
        Assignment? found = target.Parent switch
        {
            AssignmentExpressionSyntax set when set.Left == target => new(set, set.Left, set.OperatorToken.Text[..^1], set.Right),
            PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step => new(step, step.Operand, step.OperatorToken.Text[..1], null),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step => new(step, step.Operand, step.OperatorToken.Text[..1], null),
            _ => null,
        };
        return found is not null && site.Model.GetOperation(found.Syntax, site.Token)?.Parent is IExpressionStatementOperation ? found : null;
    }

    /// <summary>Puts the value that would be assigned between two texts. The operand stays in place, with its comments.</summary>
    public List<TextChange> ValueInto(string before, string after, string? current = null)
    {
        if (Operator.Length == 0)
        {
            return OperandInto(before, after);
        }

        var isOneTerm = Operand is not (BinaryExpressionSyntax or ConditionalExpressionSyntax or AssignmentExpressionSyntax or IsPatternExpressionSyntax);
        var start = $"{before}{current ?? Target.ToString()} {Operator} ";
        return isOneTerm ? OperandInto(start, after) : OperandInto($"{start}(", $"){after}");
    }

    public List<TextChange> OperandInto(string before, string after) => Operand is null
        ? [.. Change.Replace(Syntax, Syntax.SpanStart, Syntax.Span.End, $"{before}1{after}")]
        : [.. Change.Replace(Syntax, Syntax.SpanStart, Operand.SpanStart, before), Change.Insert(Operand.Span.End, after)];
}
