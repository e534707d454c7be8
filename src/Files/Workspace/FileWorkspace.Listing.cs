namespace CommandRunner.Files;

public sealed partial class FileWorkspace : IPropertyListing
{
    private const string Length = nameof(Length);

    IEnumerable<string> IPropertyListing.GetPropertyNames(object item) => ["Name", "Path", "Extension", Length];

    IEnumerable<string> IPropertyListing.GetAttributeNames(object item) => [];

    bool IPropertyListing.TryShowProperty(object item, string name, out object? value)
    {
        // A picker's Length reads the whole file.
        if (name == Length && item is FileEntry { State.Content: null } file
            && new FileInfo(Folder.Full(file.Path)) is { Exists: true, LinkTarget: null } onDisk)
        {
            value = onDisk.Length;
            return true;
        }

        return TryGetProperty(item, name, out value);
    }
}
