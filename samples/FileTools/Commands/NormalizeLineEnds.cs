using CommandRunner;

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

    // ReplaceLineEndings would also take form feeds and Unicode's separators.
    private void Run(Props props, CancellationToken token) =>
        SelectedFiles.EditText(props, text => text.Replace("\r\n", "\n").Replace('\r', '\n').Replace("\n", To == LineEnd.Lf ? "\n" : "\r\n"), token);
}
