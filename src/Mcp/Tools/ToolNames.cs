using System.Globalization;
using System.Text;

namespace CommandRunner.Mcp;

/// <summary>The protocol's names have ASCII letters, digits, dashes and underscores, and a client may refuse a whole list for one that has more.</summary>
internal static class ToolNames
{
    /// <summary>Of the protocol's 128, some are left for a number.</summary>
    private const int Longest = 120;

    /// <summary>Any other letter is written as its code: größe gives gru00f6u00dfe.</summary>
    public static string Of(string word)
    {
        var name = new StringBuilder();
        foreach (var letter in word)
        {
            if (char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_')
            {
                name.Append(letter);
            }
            else if (char.IsAscii(letter))
            {
                name.Append('-');
            }
            else
            {
                name.Append(CultureInfo.InvariantCulture, $"u{(int)letter:x4}");
            }
        }

        return name.ToString(0, Math.Min(name.Length, Longest));
    }

    public static string Unused(string name, Func<string, bool> isTaken)
    {
        var unused = name;
        for (var number = 2; isTaken(unused); number++)
        {
            unused = string.Create(CultureInfo.InvariantCulture, $"{name}-{number}");
        }

        return unused;
    }
}
