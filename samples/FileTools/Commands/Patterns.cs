using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using CommandRunner;

namespace FileTools;

/// <summary>A regular expression from a user, who may mistype it or write one that never ends.</summary>
internal static class Patterns
{
    public static Regex Compile([StringSyntax(StringSyntaxAttribute.Regex)] string pattern, bool ignoreCase) =>
        new(pattern, RegexOptions.Multiline | RegexOptions.CultureInvariant | (ignoreCase ? RegexOptions.IgnoreCase : 0), TimeSpan.FromSeconds(10));

    public static Verdict Check(string pattern, Props props)
    {
        try
        {
            Compile(pattern, ignoreCase: false);
            return pattern.Length == 0 ? Verdict.Abort("The pattern is empty.") : SelectedFiles.Require(props);
        }
        catch (RegexParseException error)
        {
            return Verdict.Abort(error.Message);
        }
    }
}
