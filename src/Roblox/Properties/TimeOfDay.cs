using System.Globalization;

namespace CommandRunner.Roblox;

/// <summary>Files hold the time as text, and scripts know it as hours too.</summary>
internal static class TimeOfDay
{
    private const int SecondsInDay = 24 * 3600;

    /// <summary>Null if the text is no time. Minutes and seconds may be left out.</summary>
    public static float? ToHours(string text)
    {
        var fields = text.TrimStart('-').Split(':');
        var (hours, unit) = (0.0, 1.0);
        foreach (var field in fields)
        {
            if (fields.Length > 3 || !double.TryParse(field, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var count))
            {
                return null;
            }

            hours += count * unit;
            unit /= 60;
        }

        return double.IsFinite(hours) ? (float)(Wrap(text.StartsWith('-') ? -hours * 3600 : hours * 3600) / 3600) : null;
    }

    public static string FromHours(float hours) =>
        TimeSpan.FromSeconds(Wrap(Math.Round(hours * 3600.0))).ToString(@"hh\:mm\:ss", CultureInfo.InvariantCulture);

    private static double Wrap(double seconds) => ((seconds % SecondsInDay) + SecondsInDay) % SecondsInDay;
}
