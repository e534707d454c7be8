using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using CommandRunner;

namespace FileTools;

/// <summary>A regular expression from a user, who may mistype it or write one that never ends.</summary>
internal static class Patterns
{
    public static Regex Compile([StringSyntax(StringSyntaxAttribute.Regex)] string pattern, bool ignoreCase) =>
        new(pattern, RegexOptions.Multiline | RegexOptions.CultureInvariant | (ignoreCase ? RegexOptions.IgnoreCase : 0), TimeSpan.FromSeconds(10));

    public static Verdict Check(IEnumerable<string> patterns, Props props)
    {
        foreach (var pattern in patterns)
        {
            if (pattern.Length == 0)
            {
                return Verdict.Abort("The pattern is empty.");
            }

            try
            {
                Compile(pattern, ignoreCase: false);
            }
            catch (RegexParseException error)
            {
                return Verdict.Abort(error.Message);
            }
        }

        return SelectedFiles.Require(props);
    }
}
