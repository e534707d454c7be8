using System.Collections.Concurrent;

namespace CommandRunner.Files;

public sealed partial class FileWorkspace
{
    private readonly ConcurrentDictionary<string, FolderNode> _folders = new(RealPath.Comparer);

    /// <inheritdoc/>
    public override string? GetReference(object item) => item is FileEntry or FolderNode ? item.ToString() : null;

    /// <inheritdoc/>
    public override object? Resolve(string reference)
    {
        try
        {
            return Find(reference) ?? (object?)(Folder.Locate(reference).Target is { Length: > 0 } path && Staging.IsFolder(path) ? NodeOf(path) : null);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The folders, then the files, in a folder of the tree.</summary>
    public override IReadOnlyList<object> GetChildren(object? parent) => (parent is null ? "" : (parent as FolderNode)?.Path) is not { } folder ? [] :
    [
        .. Staging.List(folder).Where(item => item is { IsLink: false, IsMisspelled: false }).OrderBy(item => !item.IsFolder)
            .Select(item => item.IsFolder ? NodeOf(RootFolder.Join(folder, item.Name)) : (object?)Staging.Find(RootFolder.Join(folder, item.Name)))
            .OfType<object>(),
    ];

    /// <inheritdoc/>
    public override string GetName(object item) => GetReference(item) is { } path ? RootFolder.NameOf(path) : base.GetName(item);

    /// <inheritdoc/>
    public override string GetPath(object item) => GetReference(item) ?? base.GetPath(item);

    /// <inheritdoc/>
    public override string GetKind(object item) => item switch { FileEntry => "File", FolderNode => "Folder", _ => base.GetKind(item) };

    /// <summary>A file has the properties Name, Path, Extension, Length and Text.</summary>
    public override bool TryGetProperty(object item, string name, out object? value)
    {
        value = item is not FileEntry file ? null : name switch
        {
            "Name" => file.Name,
            "Path" => file.Path,
            "Extension" => Path.GetExtension(file.Name),
            "Length" => file.Length <= int.MaxValue ? (object)(int)file.Length : file.Length,
            "Text" => file.ReadText(),
            _ => null,
        };
        return value is not null;
    }

    private FolderNode NodeOf(string path) => _folders.GetOrAdd(path, static key => new(key));

    private sealed record FolderNode(string Path)
    {
        public override string ToString() => Path;
    }
}
