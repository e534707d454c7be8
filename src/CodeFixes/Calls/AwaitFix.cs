using Microsoft.CodeAnalysis.Operations;

namespace CommandRunner.CodeFixes;

/// <summary>Awaits <c>RunCommandAsync</c>, making the method around it async if nothing else depends on its signature.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AwaitFix() : TextFix(Rules.CallNotAwaited)
{
    private protected override IEnumerable<Edit> Offer(FixSite site)
    {
        if (site.Around<InvocationExpressionSyntax>() is not { } call || site.Node is not SimpleNameSyntax { Identifier: var name })
        {
            yield break;
        }

        // A warning on anything but RunCommand is about the function around the call, which awaiting would not cure.
        if (site.Diagnostic.DefaultSeverity != DiagnosticSeverity.Error && name.ValueText != "RunCommand")
        {
            yield break;
        }

        var isAsyncForm = name.ValueText == "RunCommandAsync";
        if (MakeAsync(call, site) is { } signature)
        {
            var edit = new Edit("Await RunCommandAsync", "Await", [.. signature, .. Await(call, isAsyncForm), Change.Replace(name, "RunCommandAsync")]);
            if (site.Compiles(edit))
            {
                yield return edit;
            }
        }

        if (isAsyncForm && site.Model.GetOperation(call, site.Token) is IInvocationOperation operation
            && Callee.Of(operation, ProjectScope.Of(site.Model.Compilation), site.Token) is { IsAsync: false }
            && new Edit("Use RunCommand", "Synchronous", [Change.Replace(name, "RunCommand")]) is var synchronous && site.Compiles(synchronous))
        {
            yield return synchronous;
        }
    }

    private static IEnumerable<TextChange> Await(InvocationExpressionSyntax call, bool isTask)
    {
        ExpressionSyntax task = isTask && call.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax configured } ? configured : call;
        return task.Parent switch
        {
            AssignmentExpressionSyntax discard when isTask => Change.Replace(discard, discard.SpanStart, task.SpanStart, "await "),
            MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or ConditionalAccessExpressionSyntax or PostfixUnaryExpressionSyntax or InvocationExpressionSyntax =>
                [Change.Insert(task.SpanStart, "(await "), Change.Insert(task.Span.End, ")")],
            _ => [Change.Insert(task.SpanStart, "await ")],
        };
    }

    /// <summary>Null where async would only move the fault: to a lambda's or helper's caller, or into a hook that cannot be async.</summary>
    private static IReadOnlyList<TextChange>? MakeAsync(InvocationExpressionSyntax call, FixSite site)
    {
        var function = call.Ancestors().FirstOrDefault(node => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax);
        if (function?.ChildTokens().Any(token => token.IsKind(SyntaxKind.AsyncKeyword)) == true)
        {
            return [];
        }

        if (function is not MethodDeclarationSyntax method || site.Model.GetDeclaredSymbol(method, site.Token) is not { } symbol)
        {
            return null;
        }

        if (HookReader.Read(HookKind.Run, symbol, symbol.Name, site.Model.Compilation) is { Task: not HookTask.None } returning)
        {
            return [Change.Insert(method.ReturnType.SpanStart, "async "), .. AwaitReturned(method, returning, site)];
        }

        var task = site.NameOf("System.Threading.Tasks.Task");
        return site.Command?.HooksAndButtons().Any(hook => hook.Method.IsSame(symbol) && hook.Kind.MayBeAsync()) == true
            ? [Change.Replace(method.ReturnType, symbol.ReturnsVoid ? $"async {task}" : $"async {task}<{method.ReturnType}>")]
            : null;
    }

    /// <summary>A method that returned tasks now returns their results.</summary>
    private static IEnumerable<TextChange> AwaitReturned(MethodDeclarationSyntax method, HookInfo returning, FixSite site)
    {
        var body = new BodyRewrite(method, site)
        {
            DropsValue = returning.Result is null,
            Convert = returning.Result is null ? null : value => value is InvocationExpressionSyntax { ArgumentList.Arguments: [var result] } made && made.CalledName()?.Identifier.Text == "FromResult" ? $"{result}" : $"await {value}",
        };

        // Any other task would be dropped with its return, and one that holds the call would be edited twice.
        var returned = method.DescendantNodes().OfType<ReturnStatementSyntax>().Select(statement => statement.Expression).Append(method.ExpressionBody?.Expression).OfType<ExpressionSyntax>();
        return returned.All(value => !value.Contains(site.Node) && (returning.Result is not null || value is not InvocationExpressionSyntax)) ? body.Changes() : [];
    }
}
