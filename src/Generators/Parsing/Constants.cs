using System.Globalization;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Parsing;

/// <summary>Writes a constant as an expression of a given type.</summary>
internal static class Constants
{
    /// <summary>A constant of its own type, or a number as another number type that can hold it.</summary>
    public static string Write(object? value, ITypeSymbol own, ITypeSymbol target)
    {
        var type = ArgumentKinds.ShapeOf(target) == ValueShape.Number ? target.Underlying() : own.Underlying();
        return value switch
        {
            null => "default",
            _ when type.TypeKind == TypeKind.Enum => WriteEnum(value, type),
            string text => Code.Literal(text),
            bool flag => Code.Literal(flag),
            char letter => SymbolDisplay.FormatLiteral(letter, quote: true),
            ITypeSymbol named => $"typeof({TypeNames.Of(named)})",
            _ => WriteNumber(value, type),
        };
    }

    public static string Member(ISymbol member) => $"{TypeNames.Of(member.ContainingType)}.{Code.Identifier(member.Name)}";

    private static string WriteEnum(object value, ITypeSymbol type) =>
        DropdownInfo.EnumMembers(type).FirstOrDefault(member => value.Equals(member.ConstantValue)) is { } named
            ? Member(named)
            : $"({TypeNames.Of(type)})({Convert.ToString(value, CultureInfo.InvariantCulture)})";

    private static string WriteNumber(object value, ITypeSymbol type)
    {
        var digits = value switch
        {
            double wide => Code.Literal(wide),
            float narrow => Code.Literal(float.IsNaN(narrow) || float.IsInfinity(narrow) ? narrow : double.Parse(narrow.ToString("R", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
        return type.SpecialType switch
        {
            _ when digits.StartsWith("double.", StringComparison.Ordinal) => $"({TypeNames.Of(type)}){digits}",
            SpecialType.System_Int32 when value is int => digits,
            SpecialType.System_Double => $"{digits}d",
            SpecialType.System_Single => $"{digits}f",
            SpecialType.System_Decimal => $"{digits}m",
            _ => $"({TypeNames.Of(type)})({digits})",
        };
    }
}
