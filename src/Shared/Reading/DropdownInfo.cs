using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>The static member that computes a dropdown's options.</summary>
/// <param name="Member">A method, property or field.</param>
/// <param name="IsNamed">Whether it gives <c>DropdownOption</c>s, and not bare values.</param>
internal sealed record OptionsSource(ISymbol Member, bool IsNamed);

/// <summary>Where a dropdown's options come from: the attribute's values, a member, or with neither, the enum.</summary>
internal sealed record DropdownInfo(ImmutableArray<TypedConstant> Values, OptionsSource? Source, bool AllowCustom)
{
    public const string OptionsFrom = "OptionsFrom";

    public ArgumentFault Fault { get; private init; }

    /// <summary>Which of <see cref="Values"/> is at fault, or -1.</summary>
    public int FaultyValue { get; private init; } = -1;

    public static DropdownInfo Read(AttributeData attribute, IPropertySymbol property, TypeUse type, ValueShape shape, Compilation compilation)
    {
        var values = attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Array, IsNull: false } list] ? list.Values : ImmutableArray<TypedConstant>.Empty;
        var dropdown = new DropdownInfo(values, null, shape is ValueShape.Text or ValueShape.Number && attribute.Option(nameof(AllowCustom), true));
        if (attribute.Option<string?>(OptionsFrom, null) is { } name)
        {
            var source = FindSource(name, property.ContainingType, type, compilation);
            var fault = values.Length > 0 ? ArgumentFault.OptionsGivenTwice : source is null ? ArgumentFault.OptionsFromUnusable : ArgumentFault.None;
            return dropdown with { Source = source, Fault = fault };
        }

        if (values.IsEmpty)
        {
            return shape == ValueShape.Enum && EnumMembers(type.Symbol).Any() ? dropdown : dropdown with { Fault = ArgumentFault.OptionsMissing };
        }

        var seen = new HashSet<string>(StringComparer.Ordinal);
        for (var i = 0; i < values.Length; i++)
        {
            var fault = values[i].Kind == TypedConstantKind.Error ? ArgumentFault.DoesNotCompile
                : !Fits(values[i], type.Symbol, compilation) ? ArgumentFault.OptionOfWrongType
                : !seen.Add(Identity(values[i], shape)) ? ArgumentFault.OptionsRepeated
                : ArgumentFault.None;
            if (fault != ArgumentFault.None)
            {
                return dropdown with { Fault = fault, FaultyValue = i };
            }
        }

        return dropdown;
    }

    /// <summary>Whether each computed option is a value of the property's whole type.</summary>
    public static bool OffersWhole(AttributeData attribute, IPropertySymbol property, TypeUse type, Compilation compilation) =>
        attribute.Option<string?>(OptionsFrom, null) is { } name && FindSource(name, property.ContainingType, type, compilation) is not null;

    public static IEnumerable<IFieldSymbol> EnumMembers(ITypeSymbol type) =>
        type.Underlying().GetMembers().OfType<IFieldSymbol>().Where(
            member => member is { HasConstantValue: true, CanBeReferencedByName: true } && !member.IsObsoleteAsError() && member.ContainingType.GetMembers(member.Name).Length == 1);

    /// <summary>Whether a constant is a value of the type. Attributes hold no decimals, so any number will do that the type can hold.</summary>
    public static bool Fits(TypedConstant constant, ITypeSymbol type, Compilation compilation)
    {
        if (constant.Kind == TypedConstantKind.Array || constant.IsNull || constant.Type is null)
        {
            return false;
        }

        if (constant.Kind == TypedConstantKind.Primitive && ArgumentKinds.ShapeOf(constant.Type) == ValueShape.Number && ArgumentKinds.ShapeOf(type) == ValueShape.Number)
        {
            var target = type.Underlying().SpecialType;
            var number = Convert.ToDouble(constant.Value, CultureInfo.InvariantCulture);
            return constant.Type.SpecialType == target || (NumberRange.Holds(target, number) && (Math.Abs(number) < 1L << 53 || compilation.HasImplicitConversion(constant.Type, type)));
        }

        return compilation.ClassifyCommonConversion(constant.Type, type.Underlying()) is { IsImplicit: true, IsUserDefined: false, IsNumeric: false }
            && constant.Value is not ITypeSymbol { TypeKind: TypeKind.Error };
    }

    private static string Identity(TypedConstant constant, ValueShape shape) =>
        $"{(shape == ValueShape.Number ? null : constant.Type)}:{Convert.ToString(constant.Value, CultureInfo.InvariantCulture)}";

    private static OptionsSource? FindSource(string name, INamedTypeSymbol command, TypeUse type, Compilation compilation)
    {
        if (command.LookUp(name, compilation) is not [{ IsStatic: true } source]
            || ListTypeOf(source, command, compilation) is not { } list || ItemOf(list) is not { } item)
        {
            return null;
        }

        var isNamed = item.IsRuntime("DropdownOption") && !item.IsSame(type.Symbol);
        var value = new TypeUse(isNamed ? ((INamedTypeSymbol)item).TypeArguments[0] : item, source, compilation);
        return value.Reach >= Reach.Hidden && value.ConvertsTo(type, compilation) ? new(source, isNamed) : null;
    }

    private static ITypeSymbol? ListTypeOf(ISymbol member, INamedTypeSymbol command, Compilation compilation) => member switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol { GetMethod: { } getter } property when compilation.IsSymbolAccessibleWithin(getter, command) => property.Type,
        IMethodSymbol { MethodKind: MethodKind.Ordinary, Arity: 0, Parameters: [] } method => method.ReturnType,
        IMethodSymbol { MethodKind: MethodKind.Ordinary, Arity: 0, Parameters: [{ RefKind: RefKind.None } props] } method when props.Type.IsRuntime("Props") => method.ReturnType,
        _ => null,
    };

    private static ITypeSymbol? ItemOf(ITypeSymbol list) =>
        list.AllInterfaces.Prepend(list).OfType<INamedTypeSymbol>()
            .Where(face => face.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T).ToList() is [var only] && !list.IsRefLikeType
            ? only.TypeArguments[0]
            : null;
}
