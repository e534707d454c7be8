using System.Globalization;

namespace CommandRunner.Panel;

internal static class Stepping
{
    /// <summary>Within this size a decimal holds a double's digits, and sums of steps such as 0.1 are exact.</summary>
    private const double DecimalRange = 1e20;

    /// <summary>The text of a number some steps from the current one. An empty field steps from zero.</summary>
    public static string Next(string? current, double step, int steps)
    {
        var culture = CultureInfo.InvariantCulture;
        var text = double.TryParse(current, NumberStyles.Float, culture, out var value) ? current : "0";
        return Math.Abs(value) < DecimalRange && step is < DecimalRange and > 1 / DecimalRange
            ? (decimal.Parse(text, NumberStyles.Float, culture) + (steps * (decimal)step)).ToString("0.############################", culture)
            : (value + (steps * step)).ToString(culture);
    }
}
