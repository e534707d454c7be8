namespace CommandRunner.Cli;

internal static class Selectors
{
    /// <summary>What --select names, each object once, in the order given.</summary>
    public static IReadOnlyList<object> Select(HostSession session, CommandWorkspace workspace)
    {
        var matches = session.Line.ValuesOf(HostFlags.Select).ConvertAll(selector => (Selector: selector, Objects: Match(workspace, selector, HostFlags.Select.Name)));
        var misses = matches.Where(match => match.Objects.Count == 0).Select(match => $"--select '{match.Selector}' matches nothing in {session.InPath}.").ToList();
        if (misses.Count > 0 && misses.Count == matches.Count)
        {
            throw new UsageException(string.Join('\n', misses));
        }

        misses.ForEach(session.Report.Warn);
        return [.. matches.SelectMany(match => match.Objects).Distinct(ReferenceEqualityComparer.Instance)!];
    }

    /// <summary>A saved reference serves as a selector too, so a workspace needs only one of the two.</summary>
    public static IReadOnlyList<object> Match(CommandWorkspace workspace, string selector, string origin)
    {
        try
        {
            return workspace.Select(selector) is { Count: > 0 } found ? found : workspace.Resolve(selector) is { } resolved ? [resolved] : [];
        }
        catch (Exception error) when (error is ArgumentException or FormatException or PathTooLongException)
        {
            throw new UsageException($"{origin}: {error.Message}", error);
        }
    }
}
