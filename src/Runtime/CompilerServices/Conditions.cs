using System.ComponentModel;
using System.Text.RegularExpressions;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: the parts of tests on values.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Conditions
{
    /// <summary>Whether the whole of a text matches. Only this names <see cref="Regex"/>, so an app without patterns is trimmed of it.</summary>
    public static Func<string, bool> Matching(string pattern, int timeoutMilliseconds)
    {
        var timeout = TimeSpan.FromMilliseconds(timeoutMilliseconds);
        var regex = new Lazy<Regex>(() => new($@"\A(?:{pattern})\z", RegexOptions.CultureInvariant, timeout));
        return text => regex.Value.IsMatch(text);
    }

    /// <summary>An argument's value. It goes by name, since a base's condition is given the values of an heir.</summary>
    public static T ValueOf<T>(Props props, string name) => props.Arguments.TryGetValue(name, out var value) && value is T typed ? typed : default!;
}
