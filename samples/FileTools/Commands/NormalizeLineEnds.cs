using CommandRunner;
using CommandRunner.Files;

namespace FileTools;

public enum LineEnd
{
    Lf,
    Crlf,
}

/// <summary>Gives every line of the selected text files the same end.</summary>
[Command(Tags = ["files", "text"], RollbackOnError = true)]
public partial class NormalizeLineEnds
{
    /// <summary>The line end to use.</summary>
    [DropdownArgument] public LineEnd To { get; init; } = LineEnd.Lf;

    private static Verdict Validate(Props props) => SelectedFiles.Require(props);

    private void Run(Props props, CancellationToken token) => SelectedFiles.EditText(props, Normalize, token);

    private bool Normalize(FileEntry file)
    {
        // ReplaceLineEndings would also take form feeds and Unicode's separators.
        var text = file.ReadText();
        var edited = text.Replace("\r\n", "\n").Replace('\r', '\n').Replace("\n", To == LineEnd.Lf ? "\n" : "\r\n");
        file.WriteText(edited);
        return edited != text;
    }
}
