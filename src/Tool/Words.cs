using System.Globalization;
using CommandRunner.Text;

namespace CommandRunner.Tool;

/// <summary>Names as users type them.</summary>
internal static class Words
{
    private const int LongestName = 100;

    /// <summary>Whether a word spells a name, in any case or in kebab-case.</summary>
    public static bool Match(string name, string word) =>
        name.Equals(word.Replace("-", "", StringComparison.Ordinal), StringComparison.OrdinalIgnoreCase)
        || (KebabCase.Of(name) == KebabCase.Of(word) && word.AsSpan().IndexOfAny("./\\") < 0)
        || name.Equals(word, StringComparison.OrdinalIgnoreCase);

    /// <summary>"tidy-up" and "tidy up" give TidyUp. The result is safe as code and as a file's name.</summary>
    /// <param name="text">What the user typed.</param>
    /// <param name="what">What it names, such as "a command".</param>
    public static string ToIdentifier(string text, string what)
    {
        var name = string.Concat(text.Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        return name is { Length: > 0 and <= LongestName } && char.IsLetter(name[0]) && name.All(IsIdentifierPart)
            ? name
            : throw new UsageException($"'{text}' cannot name {what}. Start with a letter, and use up to {LongestName} letters, digits, dashes or spaces.");
    }

    /// <summary>"ColorPicker" and "color-picker" give "Color picker".</summary>
    public static string Caption(string name) => char.ToUpperInvariant(name[0]) + KebabCase.Of(name)[1..].Replace('-', ' ');

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private static bool IsIdentifierPart(char letter) =>
        char.IsLetterOrDigit(letter) || letter == '_' || char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
