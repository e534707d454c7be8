namespace CommandRunner.Analyzers;

/// <summary>Finds commands that are awaited only by a function which nothing waits for.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnwaitedWorkAnalyzer() : DocumentAnalyzer(Rules.CallOutlivesHook)
{
    private const string Outlives = "so the command may outlive this hook and its undo step";

    private protected override void Analyze(DocumentScope document)
    {
        foreach (var call in document.Summary.CallsOnProps(name => name == "RunCommandAsync", document.Model, document.Token)
            .Where(call => MayYield(call, document)))
        {
            if (Explain(call, document) is var (problem, remedy))
            {
                document.Report(Rules.CallOutlivesHook, NameOf(call), $"{problem}, {Outlives}", remedy);
            }
        }

        var helpers = document.Project.Calls.AsyncHelpers(document.Token);
        foreach (var call in document.Summary.Calls(helpers.Contains, document.Model, document.Token)
            .Where(call => !call.TargetMethod.ReturnsVoid && AsyncCallAnalyzer.IsDropped(call)))
        {
            if (call.TargetMethod.ReturnType.Name is "Task" or "ValueTask" && RunsCommand(call.TargetMethod, document))
            {
                document.Report(Rules.CallOutlivesHook, NameOf(call), $"'{call.TargetMethod.Name}' runs a command and its task is dropped, {Outlives}",
                    "Await it");
            }
        }
    }

    private static Location NameOf(IInvocationOperation call) => ((InvocationExpressionSyntax)call.Syntax).CalledName()!.GetLocation();

    /// <summary>A task that is itself dropped has its own message, and a command that is not async is over when the call returns.</summary>
    private static bool MayYield(IInvocationOperation call, DocumentScope document) =>
        !AsyncCallAnalyzer.IsDropped(call) && Callee.Of(call, document.Project, document.Token) is not { IsAsync: false };

    private static bool RunsCommand(IMethodSymbol helper, DocumentScope document) =>
        Bodies.Of(helper, document.Project, document.Token)?.OwnOperations().OfType<IInvocationOperation>()
            .Any(call => call.TargetMethod.Name == "RunCommandAsync" && call.IsOnProps() && MayYield(call, document)) == true;

    private static (string Problem, string Remedy)? Explain(IInvocationOperation call, DocumentScope document)
    {
        var function = call.Ancestors().FirstOrDefault(Operations.IsFunction);
        if (function is IAnonymousFunctionOperation lambda)
        {
            return lambda.Symbol is { IsAsync: true, ReturnsVoid: true }
                ? ("This lambda is async void", "Await the call in the hook itself, as in a foreach loop")
                : IsStartedAndLeft(lambda) ? ("Nothing waits for the task that runs this lambda", "Await that task")
                : null;
        }

        var method = (function as ILocalFunctionOperation)?.Symbol ?? document.Model.GetEnclosingSymbol(call.Syntax.SpanStart, document.Token) as IMethodSymbol;
        var isHook = document.CommandAround(call.Syntax)?.HooksAndButtons().Any(hook => hook.Method.IsSame(method)) == true;
        return method is { IsAsync: true, ReturnsVoid: true } && !isHook ? ($"'{method.Name}' is async void", "Return a Task, and await that") : null;
    }

    /// <summary>The task of <c>StartNew</c> ends at the lambda's first await, unless it is unwrapped.</summary>
    private static bool IsStartedAndLeft(IAnonymousFunctionOperation lambda) =>
        lambda.Parent?.Parent is IArgumentOperation { Parent: IInvocationOperation start }
        && start.TargetMethod.ContainingNamespace.Is("System.Threading.Tasks")
        && start.TargetMethod.Name is "Run" or "StartNew" && lambda.Symbol.ReturnType.Name is "Task" or "ValueTask"
        && (AsyncCallAnalyzer.IsDropped(start)
            || (start.TargetMethod.Name == "StartNew" && start.Parent is IAwaitOperation { Parent: IExpressionStatementOperation }));
}
