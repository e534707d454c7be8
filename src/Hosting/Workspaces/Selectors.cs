using CommandRunner.Files;

namespace CommandRunner.Hosting;

/// <summary>What a request asks to have selected.</summary>
/// <param name="texts">Globs, paths or saved references.</param>
/// <param name="origin">What the request calls them, for messages.</param>
internal sealed class Selectors(IReadOnlyList<string> texts, string origin)
{
    public static Selectors None { get; } = new([], "");

    public bool IsEmpty => texts.Count == 0;

    /// <summary>A saved reference serves as a selector too, so a workspace needs only one of the two.</summary>
    public static IReadOnlyList<object> Match(CommandWorkspace workspace, string selector, string? origin) => Explaining(origin, () =>
    {
        if (workspace.Select(selector) is { Count: > 0 } found)
        {
            return found;
        }

        return workspace.Resolve(selector) is { } resolved ? [resolved] : [];
    });

    /// <summary>Makes a workspace's refusal of a selector the user's mistake, and says where it was given.</summary>
    public static T Explaining<T>(string? origin, Func<T> select)
    {
        try
        {
            return select();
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
        var match = host.Exclusions.MatcherFor(workspace, origin);
        foreach (var selector in texts)
        {
            var (found, hasLeftOut) = match(selector);
            objects.AddRange(found);
            if (found.Count == 0 && !hasLeftOut)
            {
                misses.Add($"{origin} '{selector}' matches nothing in {host.Site.InPath}.");
            }
        }

        if (objects.Count == 0 && !IsEmpty)
        {
            throw new UsageException(misses.Count > 0 ? string.Join('\n', misses) : $"{origin} matches nothing that is not excluded or ignored.");
        }

        misses.ForEach(host.Messages.Warn);
        return WithoutRepeats(objects);
    }

    /// <summary>A link beside the file that it leads to would have that file edited twice.</summary>
    private static List<object> WithoutRepeats(List<object> objects)
    {
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var distinct = objects.FindAll(seen.Add);
        return distinct.FindAll(item => item is not FileEntry file || file.Target == file || seen.Add(file.Target));
    }
}
