namespace CommandRunner.Reading;

/// <summary>One end of a length, with the author's message for a value that passes it.</summary>
internal sealed record LengthBound(int Value, string? Message);

internal sealed record Lengths(LengthBound? Min = null, LengthBound? Max = null)
{
    public bool IsPossible => Min is null || Max is null || Min.Value <= Max.Value;

    public Lengths Narrow(int min, int max, string? message) => new(
        min > (Min?.Value ?? 0) ? new(min, message) : Min,
        max < (Max?.Value ?? int.MaxValue) ? new(max, message) : Max);
}

/// <summary>What validation annotations ask of a value. A range is merged into the argument's own.</summary>
internal sealed record Limits
{
    public static readonly Limits None = new();

    public bool NeedsValue { get; init; }

    public bool RefusesBlankText { get; init; }

    public string? RequiredMessage { get; init; }

    /// <summary>Of a text, or of each text in a list.</summary>
    public Lengths Characters { get; init; } = new();

    public Lengths Items { get; init; } = new();

    public string? Pattern { get; init; }

    public int PatternTimeout { get; init; }

    public string? PatternMessage { get; init; }

    public string? RangeMessage { get; init; }
}
