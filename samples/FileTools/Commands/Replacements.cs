using System.Text.RegularExpressions;
using CommandRunner;

namespace FileTools;

/// <summary>The text that takes a match's place. What .NET does not understand in it, it would write into every file as it stands.</summary>
internal static class Replacements
{
    private static readonly Regex Reference = new(@"\$\$|\$\{(?<group>\w+)\}|\$(?<group>[0-9]+)|\$(?<word>[A-Za-z]\w*)");

    /// <summary>Finds a reference to a group that the pattern lacks; null if there is none.</summary>
    public static string? FaultOf(string with, Regex pattern)
    {
        var groups = pattern.GetGroupNames();
        foreach (Match reference in Reference.Matches(with))
        {
            var (group, word) = (reference.Groups["group"].Value, reference.Groups["word"].Value);
            if (group.Length > 0 && !groups.Contains(group.TrimStart('0').PadLeft(1, '0')))
            {
                return $"The pattern has no group {reference}. Write $$ for a dollar sign, and ${{1}}0 for a group and then a digit.";
            }

            if (groups.Contains(word))
            {
                return $"Write ${{{word}}} for the group, or $${word} for that very text.";
            }
        }

        return null;
    }

    /// <summary>Warns of what means something else to sed, and is plain text here.</summary>
    public static void WarnOfSedForms(string with, Regex pattern, Props props)
    {
        var backslashed = Regex.Match(with, @"\\([0-9])");
        if (backslashed.Success && pattern.GetGroupNames().Contains(backslashed.Groups[1].Value))
        {
            SelectedFiles.Warn(props, $"{backslashed} is written as it stands. For the group, use ${backslashed.Groups[1]}.");
        }

        var withoutUsualAmpersands = Regex.Replace(with, @"\$&|&&|&#?\w+[;=]| & ", "");
        if (withoutUsualAmpersands.Contains('&'))
        {
            SelectedFiles.Warn(props, "& is written as it stands. For the whole match, use $0.");
        }
    }

    public static bool HasEscapes(string text) => Regex.IsMatch(text, @"\\[nrt]");

    /// <summary>Reads \n, \r, \t and \\. Any other backslash stays.</summary>
    public static string Unescape(string text) => Regex.Replace(text, @"\\[nrt\\]", escape => Regex.Unescape(escape.Value));

    /// <summary>Puts a number in place of each {n}, without making it part of a group's number before it.</summary>
    public static string WithNumber(string with, string number) =>
        Regex.Replace(with, @"\$\$|\$\{\w+\}|\$(?<group>[0-9]+)|\{n\}", part => part.Value switch
        {
            "{n}" => number,
            _ when part.Groups["group"].Success => $"${{{part.Groups["group"]}}}",
            _ => part.Value,
        });
}
