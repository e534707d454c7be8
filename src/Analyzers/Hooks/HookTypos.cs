namespace CommandRunner.Analyzers;

/// <summary>Tells a method that was meant as a hook from an ordinary helper. In doubt it is a helper.</summary>
internal static class HookTypos
{
    /// <summary>The methods that nothing calls, and that are nearly named like a hook or are shaped like one.</summary>
    public static IEnumerable<(IMethodSymbol Method, HookAdvice Advice)> In(CommandInfo command, Func<ISymbol, bool> isInView, DocumentScope document)
    {
        foreach (var method in Suspects(command).Where(method => isInView(method) && Hooks.ChangedArgument(method.Name) is null))
        {
            if (Advise(method, command, document) is { } advice && !MethodUses.Any(method, document))
            {
                yield return (method, advice);
            }
        }
    }

    /// <summary>Null unless the method, if nothing calls it, was meant for the runner.</summary>
    public static HookAdvice? Advise(IMethodSymbol method, CommandInfo command, DocumentScope document)
    {
        var meant = HookSpelling.Resembled(method.Name, command)
            .FirstOrDefault(hook => IsFree(hook.Name, hook.Likeness, command) && LooksLike(hook.Kind, hook.Likeness, method, document));
        if (meant.Name is not null)
        {
            return HookAdvice.Rename(meant.Name, isByName: true);
        }

        return HookShapes.Of(method, command, document.Compilation) switch
        {
            null => null,
            HookKind.Button => new("Name it after a hook, mark it [ButtonArgument], or call it from a hook."),
            var kind when command.Hook($"{kind}") is null && command.Type.GetMembers($"{kind}").IsEmpty => HookAdvice.Rename($"{kind}", isByName: false),
            var kind => new($"Call it from '{kind}', or remove it."),
        };
    }

    /// <summary>The command's own methods that are no hook, and that nothing else accounts for.</summary>
    public static IEnumerable<IMethodSymbol> Suspects(CommandInfo command) =>
        Unaccounted(command.Type).Where(method => Hooks.LifecycleKind(method.Name) is null && command.Hook(method.Name) is null);

    /// <summary>The methods that no base class, interface or attribute accounts for.</summary>
    public static IEnumerable<IMethodSymbol> Unaccounted(INamedTypeSymbol type) => MemberOrder.Of(type).OfType<IMethodSymbol>().Where(method =>
        method is { IsOverride: false, IsExtern: false, IsPartialDefinition: false } && SyntaxFacts.IsValidIdentifier(method.Name) && !method.IsOurOutput()
        && method.GetAttributes().All(IsAnnotation) && !ImplementsInterface(method));

    public static bool LooksLike(HookKind kind, Likeness likeness, IMethodSymbol method, DocumentScope document)
    {
        var fault = HookReader.Read(kind, method, method.Name, document.Compilation).Fault;
        var takesOurs = method.Parameters.Any(parameter => parameter.Type.IsRuntime("Props") || TypeUse.IsRecordName(parameter.Type));
        return likeness == Likeness.Slip ? takesOurs || fault is not (HookFault.WrongParameter or HookFault.Generic or HookFault.DoesNotCompile)
            : fault is HookFault.None or HookFault.AsyncVoid && (takesOurs || kind == HookKind.Run || method.DeclaredAccessibility == Accessibility.Private);
    }

    /// <summary>Beside the real hook, a method of a like name is its helper. A slip may still be meant to replace an inherited one.</summary>
    private static bool IsFree(string hook, Likeness likeness, CommandInfo command) =>
        command.Type.GetMembers(hook).IsEmpty
        && (likeness == Likeness.Slip || (command.Hook(hook) is null && !(hook == nameof(HookKind.Run) && command.Header.DisableExecuteButton)));

    /// <summary>Any other attribute may be how some framework finds the method.</summary>
    private static bool IsAnnotation(AttributeData attribute) =>
        attribute.AttributeClass?.ContainingNamespace is var space && (space.Is("System") || space.Is("System.Diagnostics") || space.Is("System.Diagnostics.CodeAnalysis"));

    private static bool ImplementsInterface(IMethodSymbol method) =>
        method.ContainingType.AllInterfaces.SelectMany(face => face.GetMembers(method.Name)).Any(member => method.ContainingType.FindImplementationForInterfaceMember(member).IsSame(method));
}
