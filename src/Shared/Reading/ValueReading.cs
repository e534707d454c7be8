using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>Decides whether a property holds one value or a list, how a value is read from text, and whether its kind fits.</summary>
internal static class ValueReading
{
    /// <summary>Fills in the list flag, the shape, the parser and the inferred kind of an argument that has its type.</summary>
    public static ArgumentInfo Read(ArgumentInfo argument, IPropertySymbol property, Compilation compilation)
    {
        argument = argument with { IsList = ListTypes.ItemOf(property.Type) is not null && TakesItems(argument, property, compilation) };
        var item = argument.ItemType!;
        var shape = TextMethods.AreNamedIn(argument.Attribute!) ? ValueShape.Custom : ShapeUnder(argument.Kind, item, compilation);
        return argument with
        {
            Kind = argument.Kind == ArgumentKind.Inferred ? ArgumentKinds.Infer(shape) ?? ArgumentKind.Inferred : argument.Kind,
            Shape = shape,
            TextMethods = shape switch
            {
                ValueShape.Custom => TextMethods.Read(argument.Attribute!, item, property.ContainingType, compilation),
                ValueShape.TryParse => new(TextMethods.TryParseOf(item.Underlying(), compilation.Assembly), null),
                _ => null,
            },
        };
    }

    public static bool Fits(ArgumentInfo argument, IPropertySymbol property) => argument.Kind switch
    {
        _ when argument.IsMultiple && !argument.IsList => false,
        ArgumentKind.String or ArgumentKind.Path or ArgumentKind.Vector => ArgumentKinds.Infer(argument.Shape) == argument.Kind,
        ArgumentKind.Paragraph or ArgumentKind.Output or ArgumentKind.Label => argument.Shape == ValueShape.Text,
        ArgumentKind.Number or ArgumentKind.Slider => argument.Shape == ValueShape.Number,
        ArgumentKind.Boolean or ArgumentKind.Switch => argument.Shape == ValueShape.Boolean,
        ArgumentKind.Color or ArgumentKind.ColorPicker => argument.Shape == ValueShape.Color,
        ArgumentKind.Instance => argument.IsList ? !argument.ItemType!.IsValueType : CanHoldInstance(property),
        ArgumentKind.Inferred or ArgumentKind.Button => false,
        _ => true,
    };

    private static bool CanHoldInstance(IPropertySymbol property) =>
        !property.Type.IsValueType && (property.IsRequired || ArgumentKinds.AllowsNull(property.Type));

    /// <summary>Where a list can itself be the one value that is captured, chosen or parsed, it is that unless the attribute says otherwise.</summary>
    private static bool TakesItems(ArgumentInfo argument, IPropertySymbol property, Compilation compilation)
    {
        var attribute = argument.Attribute!;
        return argument.IsMultiple || argument.Kind switch
        {
            ArgumentKind.PropertyPicker or ArgumentKind.AttributePicker or ArgumentKind.Label or ArgumentKind.Output => false,
            ArgumentKind.Paragraph => attribute.Option("IsEditable", true),
            ArgumentKind.Instance => !CanHoldInstance(property),
            ArgumentKind.Dropdown => !DropdownInfo.OffersWhole(attribute, property, argument.Type!, compilation),
            _ => !TextMethods.AreNamedIn(attribute) || TextMethods.Read(attribute, property.Type, property.ContainingType, compilation).Parse is null,
        };
    }

    /// <summary>An option is known by its name, and a picked object by the workspace's reference, whatever text their types have.</summary>
    private static ValueShape ShapeUnder(ArgumentKind kind, ITypeSymbol type, Compilation compilation) =>
        (kind, ArgumentKinds.ShapeOf(type, compilation.Assembly)) switch
        {
            (ArgumentKind.Instance, _) or (ArgumentKind.Dropdown, ValueShape.Vector) => ValueShape.Opaque,
            (_, ValueShape.TryParse or ValueShape.File or ValueShape.Folder) when kind == ArgumentKind.Dropdown || kind.IsPicker() => ValueShape.Opaque,
            (_, var shape) => shape,
        };
}
