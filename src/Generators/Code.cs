using System.Globalization;
using System.Text;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators;

/// <summary>Identifiers, literals and file names, the same on every machine.</summary>
internal static class Code
{
    public const string Runtime = "global::CommandRunner.";
    public const string Services = "global::CommandRunner.CompilerServices.";

    /// <summary>
    /// Where the members go that only generated code uses. An editor lists whatever its project declares, whatever <see cref="Unlisted"/> says,
    /// but the record's static members are not in scope in the command, nor on an instance of the record.
    /// </summary>
    public const string Plumbing = Names.ArgumentResult + ".";

    public const string Unlisted = "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";

    /// <summary>The nested class that holds a command's definition.</summary>
    public const string Holder = Names.Hidden + Names.Definition;

    public const string ParseMethod = Holder + "_TryParse";

    /// <summary>Makes the class's own record from the current values, for the methods that say whether an argument is shown.</summary>
    public const string ValuesMethod = Holder + "_Values";

    private const int LongestHint = 80;

    public static string Generated { get; } =
        $"[global::System.CodeDom.Compiler.GeneratedCode(\"CommandRunner.Generators\", \"{typeof(Code).Assembly.GetName().Version}\")]";

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None ? $"@{name}" : name;

    public static string StandIn(string member) => Names.Hidden + member;

    // These have a further underscore, so that the stand-in for an argument called DefaultSize is not the default of Size.
    public static string InitializerMethod(string argument) => $"{Names.Hidden}{argument}_Initializer";

    public static string DefaultMethod(string argument) => $"{Names.Hidden}{argument}_Default";

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literal(bool value) => value ? "true" : "false";

    public static string Literal(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Digits that read back as the value. "R" gives other digits on .NET Framework, where some compilers run.</summary>
    public static string Literal(double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            return double.IsNaN(value) ? "double.NaN" : value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        }

        var digits = value.ToString("G15", CultureInfo.InvariantCulture);
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var back) && back == value ? digits : value.ToString("G17", CultureInfo.InvariantCulture);
    }

    public static string TextList(IEnumerable<string> texts) => Array("string", texts.Select(Literal));

    /// <summary>Generated code is C# 9, which has no collection expressions.</summary>
    public static string Array(string type, IEnumerable<string> items) =>
        string.Join(", ", items) is { Length: > 0 } listed ? $"new {type}[] {{ {listed} }}" : $"global::System.Array.Empty<{type}>()";

    /// <summary>A file name for a type. Names compare without case and may be cut short, so a hash tells them apart.</summary>
    public static string HintName(string fullName, string? part = null)
    {
        var readable = new StringBuilder();
        var hash = 2166136261;
        foreach (var letter in fullName["global::".Length..])
        {
            hash = unchecked((hash ^ letter) * 16777619);
            if (letter != '@')
            {
                readable.Append(letter is '.' or (>= '0' and <= '9') or (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') ? letter : '_');
            }
        }

        var start = Math.Max(0, readable.Length - LongestHint);
        return $"{readable.ToString(start, readable.Length - start).TrimStart('.')}.{(part is null ? "" : part + ".")}{hash:x8}.g.cs";
    }
}
