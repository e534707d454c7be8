namespace CommandRunner.Tool;

/// <summary>A command in the library.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Description">What it does.</param>
/// <param name="Tags">Its tags.</param>
/// <param name="Files">Its own file, then those that it needs. A bundled command lists only its own.</param>
internal sealed record LibraryEntry(string Name, string Description, IReadOnlyList<string> Tags, IReadOnlyList<SourceFile> Files)
{
    public bool IsBundled { get; init; }

    public string Origin => IsBundled ? "bundled" : "saved";

    public string TagText => string.Join(' ', Tags.Select(tag => "#" + tag.TrimStart('@')));

    /// <summary>As a catalog searches: every word is in the name, and every #word is a tag.</summary>
    public bool Matches(string query) => query.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).All(word => word is ['#', .. var tag]
        ? tag.Length == 0 || Tags.Any(each => each.TrimStart('@').Equals(tag.TrimStart('@'), StringComparison.OrdinalIgnoreCase))
        : word.Split('-').All(part => Name.Contains(part, StringComparison.OrdinalIgnoreCase)));
}

/// <summary>Something is in the way, and would be overwritten if the user said so.</summary>
internal sealed class OverwriteException(string message) : IOException(message);
