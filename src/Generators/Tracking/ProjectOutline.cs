using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Tracking;

/// <summary>All that the models of one compilation were read from, without the compilation itself.</summary>
internal sealed class ProjectOutline(Compilation compilation, CancellationToken token)
{
    // Options also point at the analyzer configuration, which no model reads, and which may be new each time.
    private readonly CompilationOptions _options = compilation.Options.WithSyntaxTreeOptionsProvider(null);
    private readonly string? _assemblyName = compilation.AssemblyName;
    private readonly WeakReference<MetadataReference>[] _references =
        [.. compilation.References.Select(reference => new WeakReference<MetadataReference>(reference))];

    public SourceFile[] Files { get; } = [.. compilation.SyntaxTrees.Select(tree => SourceFile.Of(tree, token))];

    /// <summary>The units, old and new, whose outlines differ; null if anything else does, so that no model can be kept.</summary>
    public List<Unit>? ChangedSince(ProjectOutline earlier)
    {
        if (!HasSameSettingsAs(earlier) || Files.Length != earlier.Files.Length)
        {
            return null;
        }

        var changed = new List<Unit>();
        foreach (var (before, after) in earlier.Files.Zip(Files, (before, after) => (before, after)).Where(pair => pair.before != pair.after))
        {
            if (!after.HasSameFrameAs(before))
            {
                return null;
            }

            for (var i = 0; i < Math.Max(before.Units.Count, after.Units.Count); i++)
            {
                Unit?[] versions = [before.Units.ElementAtOrDefault(i), after.Units.ElementAtOrDefault(i)];
                changed.AddRange(versions[0]?.Outline == versions[1]?.Outline ? [] : versions.OfType<Unit>());
            }
        }

        return changed.Exists(unit => unit.IsUsedWithoutName) ? null : changed;
    }

    /// <summary>The ways in which this project may spell an attribute's name.</summary>
    public HashSet<string> SpellingsOf(string attribute)
    {
        const string Suffix = "Attribute";
        var aliases = Files.SelectMany(file => file.Aliases).ToLookup(entry => entry.Target, entry => entry.Alias);
        var spellings = new HashSet<string> { attribute };
        var pending = new Stack<string>(spellings);
        while (pending.Count > 0)
        {
            foreach (var alias in aliases[pending.Pop()].Where(spellings.Add))
            {
                pending.Push(alias);
            }
        }

        return [.. spellings, .. spellings.Where(name => name.EndsWith(Suffix, StringComparison.Ordinal)).Select(name => name[..^Suffix.Length])];
    }

    private static bool IsSameReference(WeakReference<MetadataReference> one, WeakReference<MetadataReference> other) =>
        one.TryGetTarget(out var first) && other.TryGetTarget(out var second) && ReferenceEquals(first, second);

    private bool HasSameSettingsAs(ProjectOutline other) =>
        _assemblyName == other._assemblyName && _options.Equals(other._options)
        && _references.Length == other._references.Length && _references.Zip(other._references, IsSameReference).All(isSame => isSame);
}
