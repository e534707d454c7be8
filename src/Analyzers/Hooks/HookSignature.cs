namespace CommandRunner.Analyzers;

/// <summary>The signature that a hook should have in its command, as the message shows it and the fix writes it.</summary>
internal static class HookSignature
{
    public static IEnumerable<HookInfo> HooksAndButtons(this CommandInfo command) =>
        command.Hooks.Concat(command.Arguments.Select(argument => argument.Button).OfType<HookInfo>());

    /// <summary>The type of the value that the hook is passed, or null if it is passed none.</summary>
    public static ITypeSymbol? ValueType(HookInfo hook, CommandInfo command, Compilation compilation) => hook.Kind switch
    {
        HookKind.OnError => compilation.GetTypeByMetadataName("System.Exception"),
        HookKind.Button => compilation.GetSpecialType(SpecialType.System_Int32),
        HookKind.OnExecuted => command.Run is { } run ? run.Result?.Symbol : compilation.ObjectType,
        HookKind.Changed => command.Arguments.FirstOrDefault(argument => argument.Name == Hooks.ChangedArgument(hook.Name))?.Type?.Symbol,
        _ => null,
    };

    public static string Describe(HookInfo hook, CommandInfo command, Compilation compilation)
    {
        var value = ValueType(hook, command, compilation);
        var parameters = new[]
        {
            "Props props",
            hook.Kind.Takes(HookParameter.Arguments) ? $"{Names.ArgumentResult} args" : null,
            value is null ? null : $"{Display.Of(value)} {ValueName(hook.Kind)}",
            hook.Kind.Takes(HookParameter.Token) && hook.Method.Parameters.Any(parameter => parameter.Type.Name == nameof(CancellationToken)) ? "CancellationToken token" : null,
        };
        return $"{ReturnType(hook)} {hook.Name}({string.Join(", ", parameters.OfType<string>())})";
    }

    private static string ValueName(HookKind kind) => kind switch
    {
        HookKind.OnExecuted => "result",
        HookKind.OnError => "error",
        HookKind.Button => "clickCount",
        _ => "value",
    };

    private static string ReturnType(HookInfo hook)
    {
        var result = hook.Kind switch
        {
            HookKind.Validate => hook.Result?.Symbol.IsRuntime("Verdict") == true ? "Verdict" : "bool",
            HookKind.Run when hook.Result is { Reach: not Reach.Unusable } returned => Display.Of(returned.Symbol),
            _ => null,
        };
        return hook.Task == HookTask.None || !hook.Kind.MayBeAsync() ? result ?? "void" : result is null ? $"{hook.Task}" : $"{hook.Task}<{result}>";
    }
}
