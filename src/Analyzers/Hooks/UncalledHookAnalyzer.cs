namespace CommandRunner.Analyzers;

/// <summary>Finds hooks that are declared where the runner does not look: in an interface, or out of reach in a base that is no command.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UncalledHookAnalyzer() : DocumentAnalyzer(Rules.HookTypo)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var type in document.Types.Where(type =>
            type is { TypeKind: TypeKind.Class, IsSealed: false, IsStatic: false } && type.CommandAttribute() is null))
        {
            foreach (var method in HookTypos.Unaccounted(type).Where(method => document.Declares(method) && MayBeHook(method)))
            {
                CheckPlainBase(method, document);
            }
        }

        foreach (var command in document.CommandsWithMembers.Where(command => !command.Header.IsBase))
        {
            foreach (var method in command.Type.AllInterfaces.SelectMany(face => face.GetMembers()).OfType<IMethodSymbol>())
            {
                CheckInterface(method, command, document);
            }
        }
    }

    /// <summary>A base may have methods of any name for reasons of its own, so one that shows none of our types must be very close.</summary>
    private static bool MayBeHook(IMethodSymbol method) =>
        HookShapes.ShowsOurTypes(method)
        || (method.Parameters.IsEmpty && method.DeclaredAccessibility != Accessibility.Public && HookSpelling.IsSlipOfLifecycleHook(method.Name));

    private static void CheckPlainBase(IMethodSymbol method, DocumentScope document)
    {
        var heirs = document.Project.CommandsUnder(method.ContainingType, document.Token).ToList();
        if (heirs.Exists(heir => heir.Hooks.Any(hook => hook.Method.OriginalDefinition.IsSame(method))))
        {
            return;
        }

        var advice = heirs.Select(heir => AdviceFor(method, heir, document)).FirstOrDefault(found => found is not null);
        if (advice is not null && !MethodUses.Any(method, document) && !IsOverridden(method, document))
        {
            document.Suggest(Rules.HookTypo, method.NameLocation(), advice.Names, method.Name, advice.Text);
        }
    }

    private static bool IsOverridden(IMethodSymbol method, DocumentScope document) =>
        document.Project.HeirsOf(method.ContainingType, document.Token).Any(heir => !Bodies.Dispatch(method, heir).IsSame(method));

    private static HookAdvice? AdviceFor(IMethodSymbol method, CommandInfo heir, DocumentScope document)
    {
        var isChanged = Hooks.ChangedArgument(method.Name) is { } changed && heir.Arguments.Any(argument => argument.Name == changed);
        if ((isChanged ? HookKind.Changed : Hooks.LifecycleKind(method.Name)) is not { } kind)
        {
            return HookTypos.Advise(method, heir, document);
        }

        if (heir.Hook(method.Name) is not null)
        {
            return null;
        }

        var hook = HookReader.Read(kind, method, method.Name, document.Compilation);
        var owner = method.ContainingType.Name;
        return hook.Fault switch
        {
            HookFault.DoesNotCompile => null,
            HookFault.None => new($"It is private to '{owner}', which is no command. Make it protected, or mark the class [Command]."),
            HookFault.Overloaded => new($"It is overloaded in '{owner}'. Keep one '{method.Name}' and rename the others."),
            _ when HookShapes.ShowsOurTypes(method) =>
                new($"Declare it as '{HookSignature.Describe(hook, heir, document.Compilation)}', or mark '{owner}' [Command]."),
            _ => null,
        };
    }

    private static void CheckInterface(IMethodSymbol method, CommandInfo command, DocumentScope document)
    {
        var isChanged = Hooks.ChangedArgument(method.Name) is { } changed && command.Arguments.Any(argument => argument.Name == changed);
        if (!(isChanged || HookSpelling.IsSlipOfLifecycleHook(method.Name)) || method.IsStatic || command.Hook(method.Name) is not null
            || command.Type.FindImplementationForInterfaceMember(method) is not IMethodSymbol implementation)
        {
            return;
        }

        var isOutOfSight = implementation.ContainingType.TypeKind == TypeKind.Interface
            || implementation.MethodKind == MethodKind.ExplicitInterfaceImplementation;
        var isMeantAsHook = HookShapes.ShowsOurTypes(method) || (method.Parameters.IsEmpty && document.Project.Owns(method));
        if (isOutOfSight && isMeantAsHook && !MethodUses.Any(method.OriginalDefinition, document))
        {
            var location = implementation.ContainingType.IsSame(command.Type) ? implementation.NameLocation() : command.Header.ClassLocation();
            var advice = $"The runner does not look in interfaces. Declare it in '{command.Type.Name}' as a plain method, or in an abstract [Command] base.";
            document.Report(Rules.HookTypo, location, $"{method.ContainingType.Name}.{method.Name}", advice);
        }
    }
}
