using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Parsing;

/// <summary>Lets a picker read the project's own types with no reflection and no workspace, by testing for each type that has the member.</summary>
internal static class MemberReaders
{
    private static readonly ConditionalWeakTable<Compilation, ConcurrentDictionary<string, string?>> Known = new();

    /// <summary>The schema's <c>ReadMember</c> assignment, or null if no type has such a member.</summary>
    public static string? Option(string member, Compilation compilation) =>
        SyntaxFacts.IsValidIdentifier(member) ? Known.GetOrCreateValue(compilation).GetOrAdd(member, name => Write(name, compilation)) : null;

    private static string? Write(string member, Compilation compilation)
    {
        var tests = TypesIn(compilation.Assembly.GlobalNamespace)
            .Where(type => type.MemberNames.Contains(member) && IsTestable(type) && type.GetMembers(member) is [var found] && IsReadable(found))
            .Select(type => (Name: TypeNames.Of(type), Depth: type.SelfAndBases().Count()))
            .OrderByDescending(type => type.Depth)
            .ThenBy(type => type.Name, StringComparer.Ordinal)
            .Select((type, index) => $"source is {type.Name} item{Code.Literal(index)} ? (true, item{Code.Literal(index)}.{Code.Identifier(member)}) : ")
            .ToList();
        return tests.Count == 0 ? null : $"ReadMember = static source => {string.Concat(tests)}(false, (object?)null)";
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container is INamespaceSymbol space
            ? space.GetMembers().SelectMany(TypesIn)
            : container.GetTypeMembers().SelectMany(TypesIn).Prepend((INamedTypeSymbol)container);

    /// <summary>Commands are left out: naming one would keep it in a trimmed app that has no other use for it.</summary>
    private static bool IsTestable(INamedTypeSymbol type) =>
        !type.IsGenericType && TypeUse.ReachOf(type) >= Reach.Internal && type.HasSoundName()
        && type.SelfAndContainers().All(part => part.CommandAttribute() is null && !part.IsObsoleteAsError());

    private static bool IsReadable(ISymbol member)
    {
        var (type, access) = member switch
        {
            IFieldSymbol field => (field.Type, field.DeclaredAccessibility),
            IPropertySymbol { GetMethod: { } getter } property => (property.Type, getter.DeclaredAccessibility),
            _ => (null, Accessibility.Private),
        };
        return type is not null && !member.IsStatic && TypeUse.ReachOf(type) >= Reach.Hidden && !member.IsObsoleteAsError()
            && access is Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal;
    }
}
