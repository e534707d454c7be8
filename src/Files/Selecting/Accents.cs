using System.Text;

namespace CommandRunner.Files;

/// <summary>A keyboard types é as one character, and macOS stores it as two.</summary>
internal static class Accents
{
    /// <summary>In a program with invariant globalization, .NET has no tables for this, and the name stays as it is.</summary>
    public static string Compose(string name)
    {
        try
        {
            return name.Normalize(NormalizationForm.FormC);
        }
        catch (ArgumentException)
        {
            // Windows allows half of a surrogate pair in a name.
            return name;
        }
    }
}
