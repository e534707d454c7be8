namespace CommandRunner.Analyzers;

/// <summary>Explains why a rightly named hook, or a button, is not called.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HookSignatureAnalyzer() : DocumentAnalyzer(Rules.HookSignature, Rules.HookOverloaded, Rules.AsyncVoidHook)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers)
        {
            var buttons = command.Declared.Where(argument => argument.Fault is ArgumentFault.None or ArgumentFault.BadButton).Select(argument => argument.Button).OfType<HookInfo>();
            foreach (var hook in command.Hooks.Concat(buttons.GroupBy(button => button.Name, (_, overloads) => overloads.First())))
            {
                if (hook.Owner.IsSame(command.Type))
                {
                    CheckOwn(hook, command, document);
                }
                else
                {
                    CheckInherited(hook, command, document);
                }
            }

            CheckHandedDown(command, document);
        }
    }

    private static void CheckOwn(HookInfo hook, CommandInfo command, DocumentScope document)
    {
        var method = hook.Method;
        if (hook.Fault == HookFault.Overloaded)
        {
            // Members that clash otherwise are the compiler's to report.
            var overloads = command.Type.GetMembers(method.Name);
            if (overloads.All(overload => overload is IMethodSymbol) && overloads.Select(overload => overload.ToDisplayString()).Distinct().Count() == overloads.Length)
            {
                var places = overloads.Select(Spans.NameLocation).ToList();
                document.Report(Diagnostic.Create(Rules.HookOverloaded, places[1], places.Where((_, index) => index != 1), hook.Name));
            }
        }
        else if (hook.Fault == HookFault.AsyncVoid)
        {
            document.Report(Rules.AsyncVoidHook, method.NameLocation(), hook.Name, hook.Kind.MayBeAsync() ? "Return Task" : "This hook cannot be async: move the awaited work to Run or a button");
        }
        else if (Explain(hook, command, document) is var (location, problem))
        {
            Report(hook, location, problem, command, document);
        }
    }

    private static (Location Location, string Problem)? Explain(HookInfo hook, CommandInfo command, DocumentScope document)
    {
        var method = hook.Method;
        var parameter = hook.FaultyParameter < 0 ? null : method.Parameters[hook.FaultyParameter];
        var place = parameter?.Declarations<SyntaxNode>().FirstOrDefault()?.GetLocation() ?? method.NameLocation();
        return hook.Fault switch
        {
            HookFault.Generic => (method.NameLocation(), "cannot be generic"),
            HookFault.WrongReturnType when hook.Task != HookTask.None && !hook.Kind.MayBeAsync() => (method.TypeLocation(), "cannot be async"),
            HookFault.WrongReturnType => (method.TypeLocation(), $"cannot return '{Display.Of(method.ReturnType)}'"),
            HookFault.WrongParameter => (place, $"cannot take '{Show(parameter!)}' there"),
            HookFault.WrongValueType when hook.Kind == HookKind.Changed || command.Run?.Fault == HookFault.None => (place, $"cannot take '{Show(parameter!)}': {Passed(hook, command, document)}"),
            _ => null,
        };
    }

    /// <summary>A base's fault is reported there. What is left is a sound hook that this class's own Run or argument does not suit.</summary>
    private static void CheckInherited(HookInfo hook, CommandInfo command, DocumentScope document)
    {
        if (hook.Fault == HookFault.WrongValueType && (hook.Kind == HookKind.Changed || command.Run?.Fault == HookFault.None)
            && !document.Project.BasesOf(command, document.Token).Any(level => level.Hook(hook.Name) is { Fault: not HookFault.None }))
        {
            var cause = hook.Kind == HookKind.Changed ? command.Declared.FirstOrDefault(argument => argument.Name == Hooks.ChangedArgument(hook.Name))?.Member : command.Run!.Method;
            var location = cause?.ContainingType.IsSame(command.Type) == true ? cause.NameLocation() : command.Header.ClassLocation();
            Report(hook, location, $"is inherited from '{hook.Owner.Name}' and takes another type, but {Passed(hook, command, document)}", command, document);
        }
    }

    /// <summary>A hook whose signature shows a private type works in its own class, but cannot be inherited.</summary>
    private static void CheckHandedDown(CommandInfo command, DocumentScope document)
    {
        var parent = document.Project.BasesOf(command, document.Token).FirstOrDefault(level => !level.Header.IsBase);
        var lost = (parent?.Hooks ?? []).Where(hook => hook.Owner.IsSame(parent!.Type) && command.Hook(hook.Name) is null).Select(hook => (hook, command.Header.ClassLocation()));
        var own = command.Hooks.Where(hook => command.Header.IsBase && hook.Owner.IsSame(command.Type)).Select(hook => (hook, hook.Method.NameLocation()));
        foreach (var (hook, location) in own.Concat(lost))
        {
            if (hook.Fault == HookFault.None && (hook.Result?.Reach == Reach.Hidden || hook.ValueType?.Reach == Reach.Hidden))
            {
                Report(hook, location, "cannot be inherited until every type in its signature is internal or public", command, document);
            }
        }
    }

    private static string Passed(HookInfo hook, CommandInfo command, DocumentScope document) =>
        HookSignature.ValueType(hook, command, document.Compilation) is not { } type ? "it is passed no value"
        : hook.Kind == HookKind.Changed ? $"the argument is of type '{Display.Of(type)}'"
        : $"Run returns '{Display.Of(type)}'";

    private static string Show(IParameterSymbol parameter) =>
        $"{(parameter.RefKind == RefKind.None ? "" : parameter.RefKind == RefKind.Out ? "out " : parameter.RefKind == RefKind.In ? "in " : "ref ")}{Display.Of(parameter.Type)} {parameter.Name}";

    private static void Report(HookInfo hook, Location location, string problem, CommandInfo command, DocumentScope document) =>
        document.Report(Rules.HookSignature, location, hook.Name, problem, HookSignature.Describe(hook, command, document.Compilation));
}
