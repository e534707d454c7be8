using System.Text.RegularExpressions;

namespace CommandRunner;

/// <summary>The members that later .NET added to text and numbers.</summary>
internal static class Primitives
{
    extension(char)
    {
        public static bool IsAsciiDigit(char letter) => letter is >= '0' and <= '9';

        public static bool IsAsciiHexDigit(char letter) => letter is (>= '0' and <= '9') or (>= 'A' and <= 'F') or (>= 'a' and <= 'f');
    }

    extension(double)
    {
        public static bool IsFinite(double number) => !double.IsNaN(number) && !double.IsInfinity(number);
    }

    extension(Math)
    {
        public static double Clamp(double value, double min, double max) => value < min ? min : value > max ? max : value;

        public static float Clamp(float value, float min, float max) => value < min ? min : value > max ? max : value;

        public static decimal Clamp(decimal value, decimal min, decimal max) => value < min ? min : value > max ? max : value;
    }

    extension(string text)
    {
        public bool StartsWith(char first) => text.Length > 0 && text[0] == first;

        public bool EndsWith(char last) => text.Length > 0 && text[^1] == last;

        public bool Contains(string part, StringComparison comparison) => text.IndexOf(part, comparison) >= 0;

        public string[] Split(char separator, int count) => text.Split([separator], count);

        public string ReplaceLineEndings(string replacement) => Regex.Replace(text, "\r\n|[\r\n\f\u0085\u2028\u2029]", _ => replacement);
    }
}
