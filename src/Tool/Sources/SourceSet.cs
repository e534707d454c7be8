using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace CommandRunner.Tool;

/// <summary>The sources of a folder at one moment, in path order.</summary>
internal sealed class SourceSet(string root, IEnumerable<SourceFile> files)
{
    public string Root => root;

    public IReadOnlyList<SourceFile> Files { get; } = files.OrderBy(file => file.Path, StringComparer.Ordinal).ToArray();

    /// <summary>Differs whenever compiling could give another result. The root counts, since stack traces name it.</summary>
    public string Hash => field ??= ComputeHash();

    public string FullPathOf(string path) => Path.GetFullPath(path, root);

    /// <summary>Without case, as a folder must work on every system.</summary>
    public SourceFile? Find(string path) =>
        Files.FirstOrDefault(file => file.Path == path) ?? Files.FirstOrDefault(file => file.Path.Equals(path, StringComparison.OrdinalIgnoreCase));

    public SourceSet Only(IReadOnlySet<string> paths) => new(root, Files.Where(file => paths.Contains(file.Path)));

    public SourceSet With(params IReadOnlyList<SourceEdit> edits) => new(root,
    [
        .. Files.Where(file => edits.All(edit => edit.Path != file.Path)),
        .. edits.Where(edit => edit.After is not null).Select(edit => new SourceFile(edit.Path, edit.After!)),
    ]);

    private string ComputeHash()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Add(root);
        foreach (var file in Files)
        {
            Add(file.Path);
            Add(file.Text);
            Add(file.Problem?.Message);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());

        void Add(ReadOnlySpan<char> text)
        {
            hash.AppendData(BitConverter.GetBytes(text.Length));
            hash.AppendData(MemoryMarshal.AsBytes(text));
        }
    }
}
