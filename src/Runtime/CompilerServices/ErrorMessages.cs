using System.ComponentModel;

namespace CommandRunner.CompilerServices;

/// <summary>For generated code: the <c>ErrorMessage</c> of each annotation that has one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ErrorMessages
{
    /// <summary>For a missing value.</summary>
    public string? Required { internal get; init; }

    /// <summary>For a number out of range.</summary>
    public string? Range { internal get; init; }

    /// <summary>For a text or a list that is too short.</summary>
    public string? MinLength { internal get; init; }

    /// <summary>For a text or a list that is too long.</summary>
    public string? MaxLength { internal get; init; }

    /// <summary>For text that does not match.</summary>
    public string? Pattern { internal get; init; }
}
