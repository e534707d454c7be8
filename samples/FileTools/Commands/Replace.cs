using System.Text.RegularExpressions;
using CommandRunner;

namespace FileTools;

/// <summary>Replaces every match of a regular expression in the selected text files.</summary>
[Command(Tags = ["files", "text"], RollbackOnError = true)]
public partial class Replace
{
    /// <summary>What to look for. ^ and $ match at each line.</summary>
    [StringArgument] public required string Pattern { get; init; }

    /// <summary>What to put there. $1 is the first group.</summary>
    [StringArgument] public required string With { get; init; }

    /// <summary>Match without regard to case.</summary>
    [SwitchArgument] public bool IgnoreCase { get; init; }

    /// <summary>Take the pattern and its replacement as plain text.</summary>
    [SwitchArgument] public bool Literal { get; init; }

    private string Expression => Literal ? Regex.Escape(Pattern) : Pattern;

    private Verdict Validate(Props props) => Patterns.Check(Expression, props);

    private void Run(Props props, CancellationToken token)
    {
        var regex = Patterns.Compile(Expression, IgnoreCase);
        var replacement = Literal ? With.Replace("$", "$$") : With;
        SelectedFiles.EditText(props, text => WithLineFeeds(text) is var lines && regex.Replace(lines, replacement) is var edited && edited != lines ? edited : text, token);
    }

    /// <summary>$ and . know only line feeds. WriteText puts a file's own line ends back, unless it mixes them.</summary>
    private static string WithLineFeeds(string text) =>
        !text.Contains('\n') ? text.Replace('\r', '\n')
        : text.AsSpan().Count("\r\n") == text.AsSpan().Count('\n') ? text.Replace("\r\n", "\n")
        : text;
}
