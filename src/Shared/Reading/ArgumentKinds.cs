using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>The runtime's enum of the same name, member for member, and one more.</summary>
internal enum ArgumentKind
{
    String,
    Paragraph,
    Output,
    Number,
    Slider,
    Boolean,
    Switch,
    Button,
    Label,
    Dropdown,
    Instance,
    Color,
    PropertyPicker,
    AttributePicker,
    ColorPicker,
    Path,
    Vector,

    /// <summary><c>[Argument]</c>, until its type has been looked at.</summary>
    Inferred,
}

/// <summary>How the runtime reads and writes a type's values.</summary>
internal enum ValueShape
{
    Opaque,
    Text,
    Boolean,
    Number,
    Color,
    Enum,
    Uri,
    Parsable,

    /// <summary>It has a static <c>TryParse</c>, but not through <c>IParsable</c>.</summary>
    TryParse,

    /// <summary>The attribute names the methods.</summary>
    Custom,

    File,
    Folder,
    Vector,
}

/// <summary>Which attribute is which kind, and which kind a type has.</summary>
internal static class ArgumentKinds
{
    private static readonly Dictionary<string, ArgumentKind> ByAttribute =
        Enum.GetValues(typeof(ArgumentKind)).Cast<ArgumentKind>().Where(kind => kind != ArgumentKind.Vector)
            .ToDictionary(kind => $"{AttributeName(kind)}Attribute");

    public static string AttributeName(ArgumentKind kind) => kind is ArgumentKind.Inferred or ArgumentKind.Vector ? "Argument" : $"{kind}Argument";

    public static ArgumentKind? Of(AttributeData attribute) =>
        attribute.AttributeClass is { } type && ByAttribute.TryGetValue(type.Name, out var kind) && type.IsRuntime(type.Name) ? kind : null;

    public static bool IsPicker(this ArgumentKind kind) => kind is ArgumentKind.PropertyPicker or ArgumentKind.AttributePicker or ArgumentKind.ColorPicker;

    public static ValueShape ShapeOf(ITypeSymbol declared, IAssemblySymbol? caller = null)
    {
        var type = declared.Underlying();
        return type.SpecialType switch
        {
            SpecialType.System_String => ValueShape.Text,
            SpecialType.System_Boolean => ValueShape.Boolean,
            >= SpecialType.System_SByte and <= SpecialType.System_Double or SpecialType.System_IntPtr or SpecialType.System_UIntPtr => ValueShape.Number,
            _ when type.TypeKind == TypeKind.Enum => ValueShape.Enum,
            _ when type.IsRuntime("Color3") => ValueShape.Color,
            _ when type.Is("System", "Uri") => ValueShape.Uri,
            _ when type.AllInterfaces.Any(face => face.Is("System", "IParsable") && face.TypeArguments[0].IsSame(type)) && type.TypeKind != TypeKind.Interface => ValueShape.Parsable,
            _ when type.Is("System.IO", "FileInfo") => ValueShape.File,
            _ when type.Is("System.IO", "DirectoryInfo") => ValueShape.Folder,
            _ when TextMethods.TryParseOf(type, caller) is not null => ValueShape.TryParse,
            _ when VectorTypes.PartsOf(type) is not null => ValueShape.Vector,
            _ => ValueShape.Opaque,
        };
    }

    /// <summary>The kind that <c>[Argument]</c> gives a type, or null if it gives none.</summary>
    public static ArgumentKind? Infer(ValueShape shape) => shape switch
    {
        ValueShape.Number => ArgumentKind.Number,
        ValueShape.Boolean => ArgumentKind.Switch,
        ValueShape.Enum => ArgumentKind.Dropdown,
        ValueShape.Color => ArgumentKind.Color,
        ValueShape.Text or ValueShape.Uri or ValueShape.Parsable or ValueShape.TryParse or ValueShape.Custom => ArgumentKind.String,
        ValueShape.File or ValueShape.Folder => ArgumentKind.Path,
        ValueShape.Vector => ArgumentKind.Vector,
        _ => null,
    };

    /// <summary>Under <c>#nullable disable</c>, every reference type does.</summary>
    public static bool AllowsNull(ITypeSymbol type) => type.IsNullableValue() || (!type.IsValueType && type.NullableAnnotation != NullableAnnotation.NotAnnotated);
}
