using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Parsing;

internal static class CatalogParser
{
    public static CatalogModel? Parse(Target target)
    {
        if (target.Symbol is not INamedTypeSymbol { TypeKind: TypeKind.Class } type || !type.CanBeExtended())
        {
            return null;
        }

        var taken = type.GetMembers().Concat(type.TypeParameters).Append(type).Select(member => member.Name);
        if (type.CommandAttribute() is not null)
        {
            taken = taken.Concat([Names.ArgumentResult, Names.Definition]);
        }

        var isPublic = type.SelfAndContainers().All(part => part.DeclaredAccessibility is not (Accessibility.Internal or Accessibility.Private or Accessibility.ProtectedAndInternal));
        return new(TypeNames.ModelOf(type), isPublic, taken.Distinct().OrderBy(name => name, StringComparer.Ordinal).ToEquatableArray());
    }

    /// <summary>The commands in name order. Of two that share a name, one is left out.</summary>
    public static EquatableArray<CatalogEntryModel> Sort(IEnumerable<CatalogEntryModel> entries) => entries
        .GroupBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)
        .Select(sameName => sameName.OrderBy(entry => entry.Type, StringComparer.Ordinal).First())
        .OrderBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)
        .ToEquatableArray();
}
