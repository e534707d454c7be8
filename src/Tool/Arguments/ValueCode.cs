using System.Globalization;
using System.Numerics;
using System.Reflection;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Tool;

/// <summary>Turns a value that a user typed into an expression of a type. The text itself only ever appears inside a literal.</summary>
/// <param name="type">The type, without its question mark.</param>
/// <param name="name">The type as the source names it.</param>
internal sealed class ValueCode(ITypeSymbol type, string name)
{
    private static readonly CultureInfo Culture = CultureInfo.InvariantCulture;

    public static string Text(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Number(string text, string what) => Real<double>(text, "") ?? throw new UsageException($"{what} must be a number such as 2.5, not '{text}'.");

    public string Of(string text, string what) => Try(text) ?? throw new UsageException($"{what} must be a value of type {name}{Members()}, not '{text}'.");

    private static string? Real<T>(string text, string suffix)
        where T : INumber<T> => T.TryParse(text, NumberStyles.Float, Culture, out var value) && T.IsFinite(value) ? value.ToString(null, Culture) + suffix : null;

    /// <summary>The user's own types cannot be asked without running their code.</summary>
    private static bool Parses(ITypeSymbol type, string text)
    {
        var loaded = Type.GetType($"{type.ToDisplayString()}, {type.ContainingAssembly.Name}");
        var parse = loaded?.GetMethod("Parse", [typeof(string), typeof(IFormatProvider)]) ?? loaded?.GetMethod("Parse", [typeof(string)]);
        try
        {
            parse?.Invoke(null, parse.GetParameters().Length == 1 ? [text] : [text, Culture]);
            return true;
        }
        catch (TargetInvocationException)
        {
            return false;
        }
    }

    private string? Try(string text) => ArgumentKinds.ShapeOf(type) switch
    {
        ValueShape.Text => Text(text),
        ValueShape.Boolean => text.Trim().ToUpperInvariant() switch { "TRUE" or "YES" or "ON" or "1" => "true", "FALSE" or "NO" or "OFF" or "0" => "false", _ => null },
        ValueShape.Number => type.SpecialType switch
        {
            SpecialType.System_Double => Real<double>(text, ""),
            SpecialType.System_Single => Real<float>(text, "f"),
            SpecialType.System_Decimal => Real<decimal>(text, "m"),
            _ => Int128.TryParse(text, NumberStyles.Integer, Culture, out var whole) ? whole.ToString(Culture) : null,
        },
        ValueShape.Color => Color3.TryParse(text, out _) ? $"{name}.Parse({Text(text.Trim())})" : null,
        ValueShape.Enum => EnumMembers().FirstOrDefault(member => Words.Match(member.Name, text.Trim())) is { } member
            ? $"{name}.{(SyntaxFacts.GetKeywordKind(member.Name) == SyntaxKind.None ? "" : "@")}{member.Name}"
            : null,
        ValueShape.Uri => Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out _) ? $"new {name}({Text(text)}, UriKind.RelativeOrAbsolute)" : null,
        _ when type.SpecialType == SpecialType.System_Char => text is [var letter] ? SymbolDisplay.FormatLiteral(letter, quote: true) : null,
        ValueShape.Parsable => Parses(type, text) ? $"{name}.Parse({Text(text)}, System.Globalization.CultureInfo.InvariantCulture)" : null,
        ValueShape.TryParse => Parses(type, text) ? $"{name}.Parse({Text(text)})" : null,
        ValueShape.File or ValueShape.Folder => string.IsNullOrWhiteSpace(text) || text.Contains('\0') ? null : $"new {name}({Text(text)})",
        ValueShape.Vector => VectorOf(text),
        _ when type.SpecialType == SpecialType.System_Object => Text(text),
        _ => throw new UsageException($"A value of type {name} cannot be given as text. Leave it out, and write it in the source."),
    };

    private string? VectorOf(string text)
    {
        var parts = Array.ConvertAll(text.Split(','), part => Real<float>(part, "f"));
        return parts.Length == VectorTypes.PartsOf(type)!.Length && !parts.Contains(null) ? $"new {name}({string.Join(", ", parts)})" : null;
    }

    private IEnumerable<IFieldSymbol> EnumMembers() => type.GetMembers().OfType<IFieldSymbol>().Where(member => member.HasConstantValue);

    private string Members() => type.TypeKind == TypeKind.Enum ? $" ({string.Join(", ", EnumMembers().Select(member => member.Name))})" : "";
}
