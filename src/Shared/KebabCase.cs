using System.Text;

namespace CommandRunner.Text;

/// <summary>How the name of a command or an argument is spelled on a command line.</summary>
internal static class KebabCase
{
    /// <summary>DuplicateAlong, "Duplicate along" and duplicate_along all give duplicate-along; HTTPPort gives http-port.</summary>
    public static string Of(string name)
    {
        var words = new StringBuilder(name.Length + 4);
        var startsWord = false;
        for (var i = 0; i < name.Length; i++)
        {
            var letter = name[i];
            if (letter < 128 ? !char.IsLetterOrDigit(letter) : char.IsWhiteSpace(letter) || char.IsControl(letter))
            {
                startsWord = true;
                continue;
            }

            if (i > 0 && char.IsUpper(letter))
            {
                startsWord |= !char.IsUpper(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1]));
            }

            if (startsWord && words.Length > 0)
            {
                words.Append('-');
            }

            words.Append(char.ToLowerInvariant(letter));
            startsWord = false;
        }

        return words.Length > 0 ? words.ToString() : name;
    }
}
