using CommandRunner;
using CommandRunner.Files;

namespace FileTools;

internal static class SelectedFiles
{
    public static Verdict Require(Props props) =>
        props.Selected.OfType<FileEntry>().Any() ? Verdict.Proceed : Verdict.Abort("Select some files first, for example with --select '**/*.txt'.");

    /// <summary>The selected files, reporting progress and stopping when the user cancels.</summary>
    public static IEnumerable<FileEntry> Each(Props props, CancellationToken token)
    {
        var files = props.Selected.OfType<FileEntry>().ToArray();
        for (var i = 0; i < files.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            props.ReportProgress((double)i / files.Length, files[i].Path);
            yield return files[i];
        }
    }

    public static string Count(int count, string noun = "file") => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
