namespace CommandRunner.CodeFixes;

/// <summary>Turns an assignment to an argument into the call on props that keeps the value.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class LostArgumentFix() : TextFix(Rules.LostArgument)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Node is not SimpleNameSyntax name || Assignment.To(MemberWrites.WithReceiver(name), site) is not { } assignment
            || site.Command is not { } command || command.Arguments.FirstOrDefault(other => other.Name == name.Identifier.ValueText) is not { } argument
            || PropsAt(site, command) is not var (props, signature))
        {
            return [];
        }

        var method = argument.Kind == ArgumentKind.Output ? "AppendOutput" : argument.IsInput ? "SetArgument" : "SetLabelText";
        var start = $"{props}.{method}(nameof({name.Identifier.Text}), ";
        var changes = method == "AppendOutput" ? assignment.OperandInto(start, ")") : assignment.ValueInto(start, ")");

        // What the hook reads afterwards must still be the new value.
        var isReadLater = site.Around<MemberDeclarationSyntax>()!.DescendantTokens()
            .Any(word => word.ValueText == argument.Name && word.SpanStart > assignment.Syntax.Span.End && !word.Parent!.Ancestors().Any(IsNameOf));
        if (isReadLater && method != "AppendOutput" && assignment.Syntax is not PostfixUnaryExpressionSyntax)
        {
            changes = [Change.Insert(assignment.Syntax.SpanStart, start), Change.Insert(assignment.Syntax.Span.End, ")")];
        }
        else if (isReadLater && assignment.Syntax is PostfixUnaryExpressionSyntax step)
        {
            changes = [Change.Replace(step, $"{start}{step.OperatorToken.Text}{step.Operand})")];
        }

        var edit = new Edit($"Use props.{method}", "Keep", [.. signature, .. changes]);
        return site.Compiles(edit) ? [edit] : [];
    }

    private static bool IsNameOf(SyntaxNode node) => node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } };

    /// <summary>The props that are in scope; a hook that left them out gets the parameter.</summary>
    private static (string Name, TextChange[] Signature)? PropsAt(FixSite site, CommandInfo command)
    {
        if (site.Model.LookupSymbols(site.Node.SpanStart).OfType<IParameterSymbol>()
            .FirstOrDefault(parameter => parameter.Type.IsRuntime("Props")) is { } props)
        {
            return (Display.Identifier(props.Name), []);
        }

        if (site.Around<MethodDeclarationSyntax>() is not { ParameterList: var list } method
            || !command.HooksAndButtons().Any(hook => hook.Method.IsSame(site.Model.GetDeclaredSymbol(method, site.Token))))
        {
            return null;
        }

        var parameter = $"{site.NameOf($"{Names.Runtime}.Props")} props{(list.Parameters.Count > 0 ? ", " : "")}";
        return ("props", [Change.Insert(list.OpenParenToken.Span.End, parameter)]);
    }
}
