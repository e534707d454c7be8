using System.Text;

namespace CommandRunner.Files;

internal static class ChangeDescription
{
    /// <summary>Describes what happens to a file, with a diff if both sides are text.</summary>
    public static WorkspaceChange Of(string oldPath, FileContent? before, string newPath, FileContent? after, Func<Encoding> legacy)
    {
        var summary = oldPath == newPath ? Summary(before, after) : $"moved from {oldPath}{(FileContent.SameBytes(before, after) ? "" : " and modified")}";
        if (FileContent.SameBytes(before, after))
        {
            return new(newPath, summary);
        }

        return TextOf(before, legacy) is { } oldText && TextOf(after, legacy) is { } newText
            ? new(newPath, summary) { Diff = UnifiedDiff.Of(before is null ? "/dev/null" : $"a/{oldPath}", oldText, after is null ? "/dev/null" : $"b/{newPath}", newText) }
            : new(newPath, $"{summary} (binary, {before?.Bytes.Length ?? 0} -> {after?.Bytes.Length ?? 0} bytes)");
    }

    public static WorkspaceChange OfMove(string oldPath, string newPath) => new(newPath, $"moved from {oldPath}");

    public static string Summary(FileContent? before, FileContent? after) => before is null ? "created" : after is null ? "deleted" : "modified";

    private static string? TextOf(FileContent? content, Func<Encoding> legacy) =>
        content is null ? "" : FileText.Decode(content.Bytes, legacy) is { IsBinary: false } decoded ? decoded.Text : null;
}
