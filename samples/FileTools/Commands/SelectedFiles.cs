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

    /// <summary>Edits the text of each selected file, and tells the user how many changed and how many were not text.</summary>
    public static void EditText(Props props, Func<string, string> edit, CancellationToken token)
    {
        var (changed, skipped) = (0, 0);
        foreach (var file in Each(props, token))
        {
            if (!file.IsText)
            {
                skipped++;
                continue;
            }

            var text = file.ReadText();
            if (edit(text) is var edited && edited != text)
            {
                file.WriteText(edited);
                changed++;
            }
        }

        props.SendNotification($"Changed {Count(changed)}.{(skipped > 0 ? $" Skipped {Count(skipped)} with binary content." : "")}");
    }

    public static string Count(int count) => count == 1 ? "1 file" : $"{count} files";
}
