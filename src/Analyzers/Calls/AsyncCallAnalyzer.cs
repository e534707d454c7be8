namespace CommandRunner.Analyzers;

/// <summary>Finds the calls that do not wait for the command that they run.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AsyncCallAnalyzer() : DocumentAnalyzer(Rules.CallNotAwaited, Rules.CallOutlivesHook)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var call in document.Summary.CallsOnProps(TreeSummary.IsRunName, document.Model, document.Token))
        {
            var location = ((InvocationExpressionSyntax)call.Syntax).CalledName()!.GetLocation();
            if (call.TargetMethod.Name == "RunCommandAsync")
            {
                if (IsDropped(call))
                {
                    document.Report(Rules.CallNotAwaited, location, "The task of RunCommandAsync is dropped, so the command may outlive this hook and its undo step", "Await it");
                }
            }
            else if (Callee.Of(call, document.Project, document.Token) is { IsAsync: true } callee)
            {
                var rule = callee.IsAsyncOnlyAsIterator ? Rules.CallOutlivesHook : Rules.CallNotAwaited;
                document.Report(rule, location, $"'{callee.Header.Name}' is async, so RunCommand refuses it", "Await RunCommandAsync");
            }
        }
    }

    internal static bool IsDropped(IOperation task)
    {
        while (task.Parent is IConversionOperation or IConditionalAccessOperation or IInvocationOperation { TargetMethod.Name: "ConfigureAwait" })
        {
            task = task.Parent;
        }

        return task.Parent switch
        {
            IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation } => true,
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation local } => !task.UsesOf(local.Symbol).Any(),
            _ => false,
        };
    }
}
