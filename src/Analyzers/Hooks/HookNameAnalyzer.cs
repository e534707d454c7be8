namespace CommandRunner.Analyzers;

/// <summary>Finds methods that were meant as hooks and will never be called.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HookNameAnalyzer() : DocumentAnalyzer(Rules.HookTypo, Rules.UnknownChangedHook)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers)
        {
            foreach (var (method, advice) in HookTypos.In(command, document.Declares, document))
            {
                document.Suggest(Rules.HookTypo, method.NameLocation(), advice.Names, method.Name, advice.Text);
            }

            foreach (var method in HookTypos.Suspects(command).Where(document.Declares))
            {
                if (Hooks.ChangedArgument(method.Name) is { } argument && document.Project.IsFullyKnown(command))
                {
                    CheckChangedHook(method, argument, command, document);
                }
            }
        }
    }

    private static void CheckChangedHook(IMethodSymbol method, string argument, CommandInfo command, DocumentScope document)
    {
        var free = command.Arguments.Where(other => other.Kind != ArgumentKind.Button && command.Type.GetMembers(Hooks.ChangedHookOf(other.Name)).IsEmpty).ToList();
        var closest = Spelling.Closest(argument, free.Select(other => other.Name));
        var isPlausible = HookTypos.LooksLike(HookKind.Changed, Likeness.Slip, method, document)
            && (closest is not null || method.DeclaredAccessibility == Accessibility.Private || method.Parameters.Any(parameter => parameter.Type.IsRuntime("Props")));
        if (!isPlausible || MethodUses.Any(method, document))
        {
            return;
        }

        var hook = HookReader.Read(HookKind.Changed, method, method.Name, document.Compilation);
        var names = closest is not null ? [closest] : free.Where(other => other.IsInput && hook.Receiving(other.Type, document.Compilation).Fault == hook.Fault).Select(other => other.Name);
        var advice = closest is null ? "Name it after an argument, or remove it." : Suggestions.DidYouMean(Hooks.ChangedHookOf(closest));
        document.Suggest(Rules.UnknownChangedHook, method.NameLocation(), names.Select(Hooks.ChangedHookOf), method.Name, command.Type.Name, argument, advice);
    }
}
