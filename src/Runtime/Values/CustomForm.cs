using System.Diagnostics.CodeAnalysis;
using CommandRunner.CompilerServices;

namespace CommandRunner;

/// <summary>A type that is read and written by the methods that its argument names.</summary>
internal sealed class CustomForm<T>(TextParser<T> parse, Func<T, string?> format) : ValueForm<T>
{
    /// <summary>The name of a tuple or a number would say nothing of how it is written.</summary>
    internal override string Describe(ArgumentSchema schema) =>
        typeof(T) is { IsGenericType: true } or { IsPrimitive: true } or { IsArray: true } ? "text in the command's own notation" : Quoting.Article(typeof(T));

    internal override string? Format(T value)
    {
        using var culture = new InvariantText();
        return value is null ? null : format(value);
    }

    internal override bool TryParse(string text, [MaybeNullWhen(false)] out T value)
    {
        using var culture = new InvariantText();
        try
        {
            return parse(text, System.Globalization.CultureInfo.InvariantCulture, out value);
        }
        catch (Exception error)
        {
            throw new RefusedTextException(error);
        }
    }
}

/// <summary>Carries what a user's parser threw, which is the best account of what is wrong with the text.</summary>
internal sealed class RefusedTextException(Exception cause) : Exception(Quoting.Cause(cause), cause);
