using System.Globalization;

namespace CommandRunner.Tool;

/// <summary>An error or a warning, in a form that needs no compiler to show.</summary>
/// <param name="Id">The rule.</param>
/// <param name="IsError">False for a warning.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Path">From the folder; empty if it is in no file.</param>
/// <param name="Line">From 1.</param>
/// <param name="Column">From 1.</param>
internal sealed record Problem(string Id, bool IsError, string Message, string Path, int Line = 1, int Column = 1)
{
    public string Severity => IsError ? "error" : "warning";

    /// <summary>Each once, by file and position.</summary>
    public static Problem[] InOrder(IEnumerable<Problem> problems) =>
    [
        .. problems.Distinct()
            .OrderBy(problem => problem.Path, StringComparer.Ordinal)
            .ThenBy(problem => problem.Line)
            .ThenBy(problem => problem.Column)
            .ThenBy(problem => problem.Id, StringComparer.Ordinal),
    ];

    /// <summary>As the compiler prints it, which editors and CI know how to follow.</summary>
    public string Format(CommandFolder folder) =>
        string.Create(CultureInfo.InvariantCulture, $"{(Path.Length == 0 ? "" : $"{folder.DisplayOf(Path)}({Line},{Column}): ")}{Severity} {Id}: {Message.ReplaceLineEndings(" ")}");
}
