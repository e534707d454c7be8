namespace CommandRunner.Analyzers;

/// <summary>How sure it is that a name was meant as a hook's, surest first.</summary>
internal enum Likeness
{
    /// <summary>It differs in case, underscores or an Async suffix, or a long name has one wrong letter.</summary>
    Slip,

    /// <summary>It is further off, or is what other frameworks call the hook. An ordinary helper may have such a name.</summary>
    Guess,
}

/// <summary>Tells from a name alone which hook it resembles.</summary>
internal static class HookSpelling
{
    private const int LongName = 7;

    private static readonly Dictionary<HookKind, string[]> Guesses = new()
    {
        [HookKind.Validate] = ["CanExecute", "CanRun", "OnValidate", "ShouldRun", "ShouldExecute"],
        [HookKind.Run] = ["Execute", "Exec", "Invoke", "OnRun", "OnExecute", "RunCommand", "Handle", "Perform"],
        [HookKind.OnExecuted] = ["OnExecute", "AfterRun", "AfterExecute", "OnCompleted", "OnComplete", "OnFinished", "OnSuccess", "OnSucceeded", "Executed"],
        [HookKind.OnError] = ["OnFailed", "OnFail", "OnFailure", "OnException", "OnErrored", "Errored"],
        [HookKind.OnSelected] = ["OnSelect", "OnActivated", "OnActivate", "Selected"],
        [HookKind.OnDeselected] = ["OnDeselect", "OnUnselected", "OnUnselect", "OnDeactivated", "OnDeactivate", "Deselected"],
    };

    /// <summary>The hooks that the name resembles, likeliest first. A letter is more often left out than added.</summary>
    public static IEnumerable<(HookKind Kind, string Name, Likeness Likeness)> Resembled(string method, CommandInfo command)
    {
        var stem = Stem(method);
        var lifecycle = Guesses.Select(hook => (Kind: hook.Key, Name: hook.Key.ToString(), Match: Compare(stem, hook.Key.ToString(), hook.Value)));
        var changed = command.Arguments.Where(argument => argument.Kind != ArgumentKind.Button).Select(argument => argument.Name)
            .Select(name => (Kind: HookKind.Changed, Name: Hooks.ChangedHookOf(name), Match: Compare(stem, Hooks.ChangedHookOf(name), [$"{name}Changed", $"On{name}Change", $"On{name}Updated"])));
        return lifecycle.Concat(changed).Where(hook => hook.Match is not null)
            .OrderBy(hook => hook.Match!.Value.Edits).ThenBy(hook => hook.Kind != HookKind.Run).ThenByDescending(hook => hook.Name.Length)
            .Select(hook => (hook.Kind, hook.Name, hook.Match!.Value.Likeness));
    }

    /// <summary>Whether it is the name of a hook that every command may have, or a slip away from one.</summary>
    public static bool IsSlipOfLifecycleHook(string method) =>
        Stem(method) is var stem && Guesses.Keys.Any(hook => Compare(stem, hook.ToString(), [])?.Likeness == Likeness.Slip);

    private static string Stem(string method)
    {
        const string Suffix = "Async";
        var letters = method.Replace("_", "");
        return letters.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase) ? letters[..^Suffix.Length] : letters;
    }

    private static (int Edits, Likeness Likeness)? Compare(string stem, string hook, string[] guesses)
    {
        hook = hook.Replace("_", "");
        if (guesses.Contains(stem, StringComparer.OrdinalIgnoreCase))
        {
            return (1, Likeness.Guess);
        }

        return (Math.Abs(stem.Length - hook.Length) > 2 ? int.MaxValue : Spelling.Distance(stem, hook)) switch
        {
            0 => (0, Likeness.Slip),
            1 => (1, hook.Length >= LongName ? Likeness.Slip : Likeness.Guess),
            2 when hook.Length >= LongName && !IsAnotherWord(stem, hook) => (2, Likeness.Guess),
            _ => null,
        };
    }

    /// <summary>Two edits also lead to Invalidate, OnDeleted, ValidateId and Validator.</summary>
    private static bool IsAnotherWord(string stem, string hook) =>
        !stem.StartsWith(hook[..3], StringComparison.OrdinalIgnoreCase) || stem.StartsWith(hook, StringComparison.OrdinalIgnoreCase) || stem == "Validator";
}
