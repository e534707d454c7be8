using System.Globalization;

namespace CommandRunner;

/// <summary>Makes the culture invariant for a moment, since a user's <c>ToString</c> or <c>TryParse</c> may ignore the one it is given.</summary>
internal readonly struct InvariantText : IDisposable
{
    private readonly CultureInfo _culture = CultureInfo.CurrentCulture;

    public InvariantText() => CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

    public static string Of(object? value)
    {
        using var culture = new InvariantText();
        return value?.ToString() ?? "";
    }

    public void Dispose() => CultureInfo.CurrentCulture = _culture;
}
