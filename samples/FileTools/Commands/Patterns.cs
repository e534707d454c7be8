using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using CommandRunner;

namespace FileTools;

/// <summary>A regular expression from a user, who may mistype it or write one that never ends.</summary>
internal static class Patterns
{
    /// <summary>.NET would take these for a few single letters.</summary>
    private static readonly Dictionary<string, string> PosixClasses = new()
    {
        ["[:alpha:]"] = @"\p{L}",
        ["[:alnum:]"] = @"\p{L}0-9",
        ["[:upper:]"] = @"\p{Lu}",
        ["[:lower:]"] = @"\p{Ll}",
        ["[:digit:]"] = "0-9",
        ["[:xdigit:]"] = "0-9A-Fa-f",
        ["[:space:]"] = @"\s",
        ["[:blank:]"] = @" \t",
        ["[:punct:]"] = @"!-/:-@\[-`{-~",
        ["[:cntrl:]"] = @"\p{Cc}",
        ["[:print:]"] = @"\P{C}",
        ["[:graph:]"] = @"\p{L}\p{M}\p{N}\p{P}\p{S}",
    };

    public static Regex Compile([StringSyntax(StringSyntaxAttribute.Regex)] string pattern, bool ignoreCase)
    {
        var options = RegexOptions.Multiline | RegexOptions.CultureInvariant | (ignoreCase ? RegexOptions.IgnoreCase : RegexOptions.None);
        return new(WithoutPosixClasses(pattern), options, TimeSpan.FromSeconds(10));
    }

    public static Verdict Check(IEnumerable<string> patterns, string replacement, Props props)
    {
        foreach (var pattern in patterns)
        {
            if (pattern.Length == 0)
            {
                return Verdict.Abort("The pattern is empty.");
            }

            try
            {
                if (Replacements.FaultOf(replacement, Compile(pattern, ignoreCase: false)) is { } fault)
                {
                    return Verdict.Abort(fault);
                }
            }
            catch (RegexParseException error)
            {
                return Verdict.Abort(error.Message);
            }
        }

        return SelectedFiles.Require(props);
    }

    /// <summary>They count only within brackets, as in [[:digit:]_].</summary>
    private static string WithoutPosixClasses(string pattern) =>
        !pattern.Contains("[:") ? pattern : Regex.Replace(pattern, @"\\.|\[(\[:[a-z]+:\]|\\.|[^\]])+\]", part => part.Value[0] + Translate(part.Value[1..]));

    private static string Translate(string brackets) => PosixClasses.Aggregate(brackets, (text, each) => text.Replace(each.Key, each.Value));
}
