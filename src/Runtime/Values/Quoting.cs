using System.Globalization;

namespace CommandRunner;

/// <summary>Shows a user's value inside a message.</summary>
internal static class Quoting
{
    private const int LongestQuote = 60;
    private const int LongestPath = 1000;

    /// <summary>The text in quotes, on one line, cut short if it is long.</summary>
    public static string Quote(string text) => Quote(text, LongestQuote);

    public static string QuotePath(string path) => Quote(path, LongestPath);

    /// <summary>"a Version", with no mark of a generic type's arity.</summary>
    public static string Article(Type type) => $"a {type.Name.Split('`')[0]}";

    public static string Show(object? value) => value switch
    {
        null => "null",
        string text => Quote(text),
        bool flag => flag ? "true" : "false",
        Color3 color => ColorText.Write(color),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ => Article(value.GetType()),
    };

    /// <summary>The names as a list for a sentence, cut short if there are many.</summary>
    public static string List(IEnumerable<string> names)
    {
        const int Most = 12;
        var first = names.Take(Most + 1).ToArray();
        return string.Join(", ", first.Take(Most)) + (first.Length > Most ? ", ..." : "");
    }

    /// <summary>The message of a static initializer's failure names only the type, so its cause is told instead.</summary>
    public static string Cause(Exception error) => error is TypeInitializationException { InnerException: { } cause } ? Cause(cause) : error.Message;

    private static string Quote(string text, int longest)
    {
        if (text.Length > longest)
        {
            text = text[..(char.IsHighSurrogate(text[longest - 1]) ? longest - 1 : longest)] + "...";
        }

        return $"'{string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter))}'";
    }
}
