namespace CommandRunner.Analyzers;

/// <summary>Tells from its signature alone that a method was written for the runner to call.</summary>
internal static class HookShapes
{
    public static bool ShowsOurTypes(IMethodSymbol method) =>
        method.Parameters.Any(parameter => parameter.Type.IsRuntime("Props") || TypeUse.IsRecordName(parameter.Type))
        || method.ReturnType.IsRuntime("Verdict")
        || (method.ReturnType is INamedTypeSymbol { TypeArguments: [var result] } && result.IsRuntime("Verdict"));

    public static bool IsNamedLikeHandler(IMethodSymbol method) => method.Name is ['O' or 'o', 'n', >= 'A' and <= 'Z' or '_', ..];

    /// <summary>The hook whose signature the method has, or null. <see cref="HookKind.Button"/> also stands for the several that take only props.</summary>
    public static HookKind? Of(IMethodSymbol method, CommandInfo command, Compilation compilation)
    {
        if (MayBeForOtherProjects(method, command))
        {
            return null;
        }

        HookKind[] kinds = [HookKind.Validate, HookKind.Run, HookKind.Button, HookKind.OnError, HookKind.OnExecuted];
        foreach (var kind in kinds.Where(kind => kind != HookKind.Run || LacksRun(command)))
        {
            var hook = HookReader.Read(kind, method, method.Name, compilation);
            hook = kind == HookKind.OnExecuted && command.Run is { } run ? hook.Receiving(run.Result, compilation) : hook;
            var isTelling = ShowsOurTypes(method) || (kind == HookKind.OnError && hook.ValueType is not null && IsNamedLikeHandler(method));
            if (isTelling && hook.Fault is HookFault.None or HookFault.AsyncVoid)
            {
                return kind == HookKind.OnError && hook.ValueType is null ? HookKind.OnExecuted : kind;
            }
        }

        return null;
    }

    private static bool LacksRun(CommandInfo command) => command is { Run: null, Header: { IsBase: false, DisableExecuteButton: false } };

    /// <summary>A static method, or a base's, may be a helper for code that this project does not have.</summary>
    private static bool MayBeForOtherProjects(IMethodSymbol method, CommandInfo command)
    {
        var isOfBase = command.Header.IsBase || !method.ContainingType.IsSame(command.Type);
        var isOpen = method.DeclaredAccessibility is not (Accessibility.Private or Accessibility.Internal) && (method.IsStatic || isOfBase);
        return method.IsVirtual || method.IsAbstract || (isOpen && !IsNamedLikeHandler(method));
    }
}
