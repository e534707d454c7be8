using System.Reflection;

namespace CommandRunner.Analyzers;

/// <summary>Links each rule to its section of the manual, in the repository that the build was given as <c>RepositoryUrl</c>.</summary>
internal static class HelpLinks
{
    private static readonly string? Repository =
        typeof(HelpLinks).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(entry => entry.Key == "RepositoryUrl")?.Value;

    public static string? Of(string id) => Of(id, Repository);

    /// <summary>Null without a web address, since an editor can open nothing else.</summary>
    public static string? Of(string id, string? repository)
    {
        if (!Uri.TryCreate(repository, UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            return null;
        }

        const string Suffix = ".git";
        var root = address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped).TrimEnd('/');
        root = root.EndsWith(Suffix, StringComparison.Ordinal) ? root[..^Suffix.Length] : root;
        return $"{root}/blob/HEAD/docs/diagnostics.md#{id.ToLowerInvariant()}";
    }
}
