using CommandRunner.Files;

namespace CommandRunner.Tool;

/// <summary>A change to one file of the commands folder that has not been made yet.</summary>
/// <param name="Path">From the folder.</param>
/// <param name="Before">The bytes that the change was worked out from; null for a new file.</param>
/// <param name="After">Null to delete it.</param>
internal sealed record SourceEdit(string Path, byte[]? Before, byte[]? After)
{
    /// <summary>Whether some of the old content is lost, so that a copy goes to the trash.</summary>
    public bool Discards { get; init; }

    public SourceEdit Reverse() => new(Path, After, Before);

    public WorkspaceChange Describe() => new(Path, Before is null ? "created" : After is null ? "deleted" : "changed")
    {
        Diff = UnifiedDiff.Of(Path, TextOf(Before), Path, TextOf(After)),
    };

    private string TextOf(byte[]? bytes) => new SourceFile(Path, bytes ?? []).Text;
}
