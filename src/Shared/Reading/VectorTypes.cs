using Microsoft.CodeAnalysis;

namespace CommandRunner.Reading;

/// <summary>Vectors are known by their make, so that an engine's own <c>Vector3</c> is one too.</summary>
internal static class VectorTypes
{
    private static readonly string[] Letters = ["XYZW", "xyzw"];

    /// <summary>The members that hold the parts, or null if the type is no vector.</summary>
    public static string[]? PartsOf(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { Name: "Vector2" or "Vector3" or "Vector4", Arity: 0, IsValueType: true } vector)
        {
            return null;
        }

        var size = vector.Name[^1] - '0';
        if (!vector.InstanceConstructors.Any(constructor => TakesFloats(constructor, size)))
        {
            return null;
        }

        var spellings = Letters.Select(letters => letters.Take(size).Select(letter => letter.ToString()).ToArray());
        return spellings.FirstOrDefault(parts => parts.All(part => vector.GetMembers(part).Any(IsPublicFloat)));
    }

    private static bool TakesFloats(IMethodSymbol constructor, int count) =>
        constructor.DeclaredAccessibility == Accessibility.Public && constructor.Parameters.Length == count
        && constructor.Parameters.All(parameter => parameter is { RefKind: RefKind.None, Type.SpecialType: SpecialType.System_Single });

    private static bool IsPublicFloat(ISymbol member) =>
        member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
            and (IFieldSymbol { Type.SpecialType: SpecialType.System_Single }
                or IPropertySymbol { Type.SpecialType: SpecialType.System_Single, GetMethod.DeclaredAccessibility: Accessibility.Public });
}
