using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using CommandRunner;

namespace FileTools;

/// <summary>Replaces every match of some regular expressions in the selected text files.</summary>
[Command(Tags = ["files", "text"], RollbackOnError = true)]
public partial class Replace
{
    /// <summary>What to look for, one pattern after another. ^ and $ match at each line.</summary>
    [StringArgument(Short = 'e'), MinLength(1)] public required string[] Pattern { get; init; }

    /// <summary>What to put there. $1 is the first group.</summary>
    [StringArgument] public required string With { get; init; }

    /// <summary>Match without regard to case.</summary>
    [SwitchArgument(Short = 'i', Group = "Matching")] public bool IgnoreCase { get; init; }

    /// <summary>Take the patterns and their replacement as plain text.</summary>
    [SwitchArgument(Short = 'F', Group = "Matching")] public bool Literal { get; init; }

    private IEnumerable<string> Expressions => Literal ? Pattern.Select(Regex.Escape) : Pattern;

    private Verdict Validate(Props props) => Patterns.Check(Expressions, props);

    private void Run(Props props, CancellationToken token)
    {
        var regexes = Expressions.Select(expression => Patterns.Compile(expression, IgnoreCase)).ToList();
        SelectedFiles.EditText(props, text => ReplaceIn(text, regexes), token);
    }

    private string ReplaceIn(string text, List<Regex> regexes)
    {
        var replacement = Literal ? With.Replace("$", "$$") : With;
        var lines = WithLineFeeds(text);
        var edited = lines;
        foreach (var regex in regexes)
        {
            edited = regex.Replace(edited, replacement);
        }

        return edited == lines ? text : edited;
    }

    /// <summary>$ and . know only line feeds. WriteText puts a file's own line ends back, unless it mixes them.</summary>
    private static string WithLineFeeds(string text) =>
        !text.Contains('\n') ? text.Replace('\r', '\n')
        : text.AsSpan().Count("\r\n") == text.AsSpan().Count('\n') ? text.Replace("\r\n", "\n")
        : text;
}
