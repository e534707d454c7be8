using System.Globalization;

namespace CommandRunner.Analyzers;

/// <summary>Which constants a run accepts by name. It converts between numbers without loss, and parses no text.</summary>
internal static class PassedConstants
{
    public static bool IsRefused(IOperation value, ITypeSymbol type, Compilation compilation)
    {
        if (!value.ConstantValue.HasValue)
        {
            return false;
        }

        if (value.ConstantValue.Value is not { } constant || value.Type is null)
        {
            return !ArgumentKinds.AllowsNull(type);
        }

        return ArgumentKinds.ShapeOf(value.Type) == ValueShape.Number && ArgumentKinds.ShapeOf(type) == ValueShape.Number
            ? !NumberRange.Holds(type.Underlying().SpecialType, Convert.ToDouble(constant, CultureInfo.InvariantCulture))
            : compilation.ClassifyCommonConversion(value.Type, type.Underlying()) is not { IsImplicit: true, IsUserDefined: false, IsNumeric: false };
    }

    /// <summary>The same value written as the right type, if there is such a thing.</summary>
    public static string? Rewrite(IOperation value, ITypeSymbol type)
    {
        if (value.ConstantValue.Value is not { } constant)
        {
            return null;
        }

        var text = constant is bool ? Display.Constant(constant) : Convert.ToString(constant, CultureInfo.InvariantCulture);
        var name = type.Underlying().WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(value.SemanticModel!, value.Syntax.SpanStart);
        return ArgumentKinds.ShapeOf(type) switch
        {
            ValueShape.Text when value.Type?.TypeKind != TypeKind.Enum => Display.Constant(text),
            ValueShape.Boolean when bool.TryParse(text, out var flag) => Display.Constant(flag),
            ValueShape.Number when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && NumberRange.Holds(type.Underlying().SpecialType, number)
                && SyntaxFactory.ParseExpression(text.Trim().TrimStart('-')) is LiteralExpressionSyntax { ContainsDiagnostics: false } => text.Trim(),
            ValueShape.Enum when constant is string && Spelling.Closest(text, DropdownInfo.EnumMembers(type).Select(member => member.Name)) is { } member
                && (text.Length > 2 || member.Equals(text, StringComparison.OrdinalIgnoreCase)) => $"{name}.{Display.Identifier(member)}",
            ValueShape.Color when constant is string => $"{name}.Parse({Display.Constant(text)})",
            _ => null,
        };
    }
}
