using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using CommandRunner.CompilerServices;

namespace CommandRunner;

internal sealed class ParsableForm<T>(TextParser<T> parser) : ValueForm<T>
{
    private static bool IsDate => typeof(T) == typeof(DateTime) || typeof(T) == typeof(DateTimeOffset) || typeof(T).FullName == "System.DateOnly";

    /// <summary>These two are known by name, as older frameworks lack them.</summary>
    private static bool IsDateOrTime => IsDate || typeof(T).FullName == "System.TimeOnly";

    internal override string Describe(ArgumentSchema schema) =>
        IsDate ? "a date with the year first, such as 2030-12-31"
        : typeof(T) == typeof(TimeSpan) ? "a duration such as 00:01:30"
        : typeof(T) == typeof(char) ? "one character"
        : typeof(T) == typeof(Version) ? "a version such as 1.2.3"
        : Quoting.Article(typeof(T));

    internal override string? Format(T value) => value switch
    {
        null => null,
        IFormattable time when IsDateOrTime => time.ToString("O", CultureInfo.InvariantCulture),
        _ => InvariantText.Of(value),
    };

    internal override bool TryParse(string text, [MaybeNullWhen(false)] out T value)
    {
        value = default;

        // 01/02/2030 is January to some people and February to others.
        if (IsDate && text.TrimStart().TakeWhile(char.IsAsciiDigit).Count() != 4)
        {
            return false;
        }

        if (typeof(T) == typeof(DateTime))
        {
            // Its own TryParse would turn a UTC time into a local one.
            var parsed = DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var time);
            value = (T)(object)time;
            return parsed;
        }

        using var culture = new InvariantText();
        try
        {
            return parser(text, CultureInfo.InvariantCulture, out value);
        }
        catch (Exception error) when (error is FormatException or OverflowException or ArgumentException or IndexOutOfRangeException)
        {
            return false;
        }
        catch (Exception error)
        {
            throw new RefusedTextException(error);
        }
    }
}
