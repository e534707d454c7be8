using System.Globalization;
using Spectre.Console;

namespace CommandRunner.Cli;

internal static class ProgressBar
{
    private const int LongestBar = 40;

    /// <summary>One line that fits the window, since a line that wraps could not be taken back.</summary>
    public static string Draw(double fraction, string text, Profile window)
    {
        var share = double.IsNaN(fraction) ? 0 : Math.Clamp(fraction, 0, 1);
        var length = Math.Min(LongestBar, window.Width / 3);
        var done = (int)(share * length);
        var letter = window.Capabilities.Unicode ? '━' : '-';
        var percent = string.Create(CultureInfo.InvariantCulture, $" {(int)(share * 100),3}% ");
        var caption = Fit(text, window.Width - length - percent.Length - 1);
        return $"\e[33m{new string(letter, done)}\e[0;2m{new string(letter, length - done)}\e[0m{percent}{caption}";
    }

    private static string Fit(string text, int cells)
    {
        var fitted = text[..Math.Clamp(cells, 0, text.Length)];
        while (fitted.Length > 0 && (fitted.GetCellWidth() > cells || char.IsHighSurrogate(fitted[^1])))
        {
            fitted = fitted[..^1];
        }

        return fitted;
    }
}
