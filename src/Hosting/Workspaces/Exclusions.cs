using CommandRunner.Files;

namespace CommandRunner.Hosting;

/// <summary>What a request asks to have left out of its selection.</summary>
/// <param name="Globs">Among files, globs as in an ignore file. In any other workspace, selectors.</param>
/// <param name="SkipsIgnored">Whether to leave out the files that git ignores.</param>
internal sealed record Exclusions(IReadOnlyList<string> Globs, bool SkipsIgnored)
{
    private const string Origin = "--exclude";

    public static Exclusions None { get; } = new([], SkipsIgnored: false);

    public bool IsEmpty => Globs.Count == 0 && !SkipsIgnored;

    /// <summary>Gives a selector's matches without those left out, and whether any were.</summary>
    public Func<string, (IReadOnlyList<object> Kept, bool HasLeftOut)> MatcherFor(CommandWorkspace workspace, string origin)
    {
        if (IsEmpty)
        {
            return selector => (Selectors.Match(workspace, selector, origin), false);
        }

        return workspace is FileWorkspace files ? AmongFiles(files, origin) : AmongObjects(workspace, origin);
    }

    private Func<string, (IReadOnlyList<object>, bool)> AmongFiles(FileWorkspace workspace, string origin)
    {
        var filter = Selectors.Explaining(Origin, () => new FileFilter(workspace.Folder, Globs, SkipsIgnored));
        return selector =>
        {
            var before = filter.Rejections;
            var kept = Selectors.Explaining(origin, () => workspace.Select(selector, filter));
            return (kept, filter.Rejections > before);
        };
    }

    private Func<string, (IReadOnlyList<object>, bool)> AmongObjects(CommandWorkspace workspace, string origin)
    {
        if (SkipsIgnored)
        {
            throw new UsageException("--skip-ignored needs a folder of files as the workspace.");
        }

        var excluded = Globs.SelectMany(glob => Selectors.Match(workspace, glob, Origin)).ToHashSet(ReferenceEqualityComparer.Instance);
        return selector =>
        {
            var found = Selectors.Match(workspace, selector, origin);
            var kept = found.Where(item => !excluded.Contains(item)).ToList();
            return (kept, kept.Count < found.Count);
        };
    }
}
