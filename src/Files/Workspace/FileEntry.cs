namespace CommandRunner.Files;

/// <summary>A file of a <see cref="FileWorkspace"/>. Edits are recorded by the open undo scope, and stay in memory until the workspace is saved.</summary>
public sealed class FileEntry
{
    private readonly FileWorkspace _workspace;
    private readonly FileEntry? _linkTarget;

    internal FileEntry(FileWorkspace workspace, FileState state, FileEntry? linkTarget = null) => (_workspace, State, _linkTarget) = (workspace, state, linkTarget);

    /// <summary>Its path from the workspace's root, with forward slashes.</summary>
    public string Path => State.Path;

    /// <summary>Its name, with the extension.</summary>
    public string Name => RootFolder.NameOf(Path);

    /// <summary>False once it has been deleted, or its creation undone.</summary>
    public bool Exists => !Target.State.IsDeleted;

    /// <summary>Whether it holds text rather than binary data. This reads the file.</summary>
    public bool IsText => TryDecode(Content) is { IsBinary: false };

    internal FileState State { get; set; }

    private FileEntry Target => _linkTarget ?? this;

    private FileContent Content => _workspace.Staging.Read(Target);

    /// <summary>Its text, without a byte-order mark and with its own line ends.</summary>
    /// <exception cref="InvalidDataException">Its bytes are not valid in its encoding.</exception>
    public string ReadText() => Decode(Content).Text;

    /// <summary>Replaces its text, keeping its encoding, byte-order mark and line ends. A write that changes nothing but line ends does change them.</summary>
    /// <exception cref="InvalidDataException">Its encoding cannot hold the text.</exception>
    public void WriteText(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        Replace(content => Decode(content).Encode(text, Path));
    }

    /// <summary>A copy of its bytes.</summary>
    public byte[] ReadBytes() => [.. Content.Bytes];

    /// <summary>Replaces its bytes with a copy of these.</summary>
    public void WriteBytes(byte[] bytes)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        Replace(_ => [.. bytes]);
    }

    /// <summary>Moves or renames it. Missing folders are created.</summary>
    /// <param name="path">The new path, from the workspace's root.</param>
    /// <exception cref="ArgumentException">The path leaves the root.</exception>
    /// <exception cref="IOException">The path is taken.</exception>
    public void MoveTo(string path)
    {
        var target = _workspace.Folder.Locate(path).Target;
        Relocate(state => state with { Path = target });
    }

    /// <summary>Deletes it. Its folder stays.</summary>
    public void Delete() => Relocate(state => state with { IsDeleted = true });

    /// <summary>The same as <see cref="Path"/>.</summary>
    public override string ToString() => Path;

    private FileText? TryDecode(FileContent content) => FileText.Decode(content.Bytes, () => _workspace.LegacyEncoding);

    private FileText Decode(FileContent content) => TryDecode(content) ?? throw new InvalidDataException(
        $"{Path} cannot be read as text: its bytes are not valid in the encoding that its byte-order mark names or, if it has none, in UTF-8 or {_workspace.LegacyEncoding.WebName}.");

    private void Replace(Func<FileContent, byte[]> bytes) =>
        _workspace.Staging.Edit(Target, state => state with { Content = state.Content! with { Bytes = bytes(state.Content) } });

    private void Relocate(Func<FileState, FileState> edit) => _workspace.Staging.Edit(
        _linkTarget is null ? this : throw new IOException($"{Path} is a link to {_linkTarget.Path}. Links can be read and written, but not moved or deleted."), edit);
}
