namespace CommandRunner;

/// <summary>What annotations ask of text: that there is some, its length, and its pattern.</summary>
internal static class TextLimits
{
    public static string Describe(ArgumentSchema schema)
    {
        var length = schema.DescribeLength("character") is { } range ? $" of {range}" : "";
        var pattern = schema.Pattern is null ? "" : $" that matches {schema.Pattern}";
        return $"text{length}{pattern}";
    }

    public static string? Check(string text, ArgumentSchema schema, Func<string, bool>? matches)
    {
        if (schema.RefusesBlankText && string.IsNullOrWhiteSpace(text))
        {
            return schema.DescribeMissing();
        }

        if (text.Length < schema.MinLength || text.Length > schema.MaxLength)
        {
            return schema.MessageForLength(text.Length)
                ?? $"{schema.Name} must have {schema.DescribeLength("character")}, but {Quoting.Quote(text)} has {text.Length}.";
        }

        try
        {
            // As with the annotation itself, empty text is the concern of [Required].
            return matches is null || text.Length == 0 || matches(text)
                ? null
                : schema.Messages?.Pattern ?? $"{schema.Name} must match {schema.Pattern}, and {Quoting.Quote(text)} does not.";
        }
        catch (TimeoutException)
        {
            return $"{schema.Name} cannot be {Quoting.Quote(text)}: matching it against {schema.Pattern} timed out.";
        }
    }
}
