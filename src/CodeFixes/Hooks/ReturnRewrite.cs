namespace CommandRunner.CodeFixes;

/// <summary>Gives a hook the return type that it may have, and makes what it returns agree.</summary>
internal static class ReturnRewrite
{
    private const string TaskType = "System.Threading.Tasks.Task";

    public static IEnumerable<TextChange> Changes(MethodDeclarationSyntax method, HookInfo hook, BodyRewrite body, FixSite site)
    {
        var isAsync = hook.Method.IsAsync;
        var task = !hook.Kind.MayBeAsync() || (hook.Task == HookTask.None && !isAsync) ? null : site.NameOf(hook.Task == HookTask.ValueTask ? "System.Threading.Tasks.ValueTask" : TaskType);
        var old = hook.Result?.Symbol;
        var isResultRight = hook.Kind switch
        {
            HookKind.Run => true,
            HookKind.Validate => old?.SpecialType == SpecialType.System_Boolean || old.IsRuntime("Verdict"),
            _ => old is null,
        };
        if (isResultRight && (task is null) == (hook.Task == HookTask.None) && !(isAsync && task is null))
        {
            return [];
        }

        // Without async, a method returns the task itself.
        var returnsTask = hook.Task != HookTask.None && !isAsync;
        body.HadValue = old is not null || returnsTask;
        var result = hook.Kind == HookKind.Validate ? MakeVerdict(old, returnsTask ? task : null, body, site) : null;
        body.DropsValue = hook.Kind != HookKind.Validate && body.HadValue && !(returnsTask && task is not null);
        var type = task is null ? result ?? "void" : result is null ? task : $"{task}<{result}>";
        return [Change.Replace(method.ReturnType, type), .. task is null ? Change.RemoveModifier(method.Modifiers, SyntaxKind.AsyncKeyword) : []];
    }

    /// <summary>Returning nothing meant "go on", and a text is taken as the reason to stop.</summary>
    private static string MakeVerdict(ITypeSymbol? old, string? returnedTask, BodyRewrite body, FixSite site)
    {
        if (returnedTask is not null)
        {
            body.Convert = value => value.ToString().EndsWith(nameof(Task.CompletedTask), StringComparison.Ordinal) ? $"{returnedTask}.FromResult(true)" : value.ToString();
        }
        else if (old is null)
        {
            body.NewValue = "true";
        }
        else if (old.SpecialType == SpecialType.System_String)
        {
            var verdict = site.NameOf($"{Names.Runtime}.Verdict");
            var count = 0;
            body.Convert = value => site.Model.GetConstantValue(value, site.Token) switch
            {
                { HasValue: true, Value: null or "" } => $"{verdict}.Proceed",
                { HasValue: true } => $"{verdict}.Abort({value})",
                _ => Judge(value, ++count == 1 ? "problem" : $"problem{count}"),
            };
            return verdict;

            string Judge(ExpressionSyntax text, string name) => $"({text}) is {{ Length: > 0 }} {name} ? {verdict}.Abort({name}) : {verdict}.Proceed";
        }
        else
        {
            body.Convert = value => $"{site.NameOf("System.Convert")}.ToBoolean({value})";
        }

        return "bool";
    }
}
