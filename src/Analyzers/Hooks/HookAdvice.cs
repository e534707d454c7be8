namespace CommandRunner.Analyzers;

/// <summary>What to do about a method that is never called.</summary>
/// <param name="Text">The remedy, as the message gives it.</param>
/// <param name="Meant">The hook that a fix may rename it to.</param>
/// <param name="IsByName">Whether its name tells which hook was meant, and not just its signature.</param>
internal sealed record HookAdvice(string Text, string? Meant = null, bool IsByName = false)
{
    public string[] Names => Meant is null ? [] : [Meant];

    public static HookAdvice Rename(string hook, bool isByName) => new(Suggestions.DidYouMean(hook), hook, isByName);
}
