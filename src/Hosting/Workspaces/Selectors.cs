namespace CommandRunner.Hosting;

/// <summary>What a request asks to have selected.</summary>
/// <param name="texts">Globs, paths or saved references.</param>
/// <param name="origin">What the request calls them, for messages.</param>
internal sealed class Selectors(IReadOnlyList<string> texts, string origin)
{
    public static Selectors None { get; } = new([], "");

    public bool IsEmpty => texts.Count == 0;

    /// <summary>A saved reference serves as a selector too, so a workspace needs only one of the two.</summary>
    public static IReadOnlyList<object> Match(CommandWorkspace workspace, string selector, string? origin)
    {
        try
        {
            if (workspace.Select(selector) is { Count: > 0 } found)
            {
                return found;
            }

            return workspace.Resolve(selector) is { } resolved ? [resolved] : [];
        }
        catch (Exception error) when (error is ArgumentException or FormatException or PathTooLongException)
        {
            throw UsageException.At(origin, error.Message, error);
        }
    }

    /// <summary>Each object once, in the order given. A selector that matches nothing is a warning, and an error if none matches.</summary>
    public IReadOnlyList<object> Select(CommandWorkspace workspace, HostContext host)
    {
        List<object> objects = [];
        List<string> misses = [];
        foreach (var selector in texts)
        {
            var found = Match(workspace, selector, origin);
            objects.AddRange(found);
            if (found.Count == 0)
            {
                misses.Add($"{origin} '{selector}' matches nothing in {host.Site.InPath}.");
            }
        }

        if (misses.Count > 0 && objects.Count == 0)
        {
            throw new UsageException(string.Join('\n', misses));
        }

        misses.ForEach(host.Messages.Warn);
        return [.. objects.Distinct(ReferenceEqualityComparer.Instance)!];
    }
}
