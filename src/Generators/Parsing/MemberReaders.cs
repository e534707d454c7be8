using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Parsing;

/// <summary>Lets a picker read objects with no reflection and no workspace, by testing for each type that has the member, or may come to.</summary>
internal static class MemberReaders
{
    /// <summary>Of each sort beyond the project's known ones. A test keeps its type in a trimmed app.</summary>
    private const int MostTypes = 100;

    private static readonly ConditionalWeakTable<Compilation, ConcurrentDictionary<string, string?>> Known = new();

    /// <summary>The schema's <c>ReadMember</c> assignment, or null if no type can have such a member.</summary>
    public static string? Option(string member, Compilation compilation) =>
        SyntaxFacts.IsValidIdentifier(member) ? Known.GetOrCreateValue(compilation).GetOrAdd(member, name => Write(name, compilation)) : null;

    private static string? Write(string member, Compilation compilation)
    {
        var own = PickableTypes.In(compilation.Assembly).ToList();
        var known = own.FindAll(type => Declares(type, member, compilation));
        var referenced = PickableTypes.InReferencedProjects(member, compilation).Where(type => Declares(type, member, compilation));
        var open = own.Where(type => MayGain(type, member)).OrderByDescending(HasAttributes).ThenBy(TypeNames.Of, StringComparer.Ordinal);

        // A class of this project may derive from a referenced one, but never the other way round.
        var name = Code.Identifier(member);
        var tests = MostDerivedFirst(known).Concat(MostDerivedFirst(referenced).Take(MostTypes))
            .Select((type, index) => Read(type, $"item{Code.Literal(index)}", name))
            .Concat(MostDerivedFirst(open.Take(MostTypes)).Select((type, index) => Probe(type, Code.Literal(index), name)))
            .ToList();
        return tests.Count == 0 ? null : $"ReadMember = static source => {string.Concat(tests)}(false, (object?)null)";
    }

    private static string Read(string type, string item, string member) => $"source is {type} {item} ? (true, {item}.{member}) : ";

    private static string Probe(string type, string number, string member)
    {
        var probe = $"{Code.Services}MemberProbe.Of(open{number}, new {{ {member} = 0 }})";
        return $"source is {type} open{number} && {probe}.TryRead(static item => item.{member}, out var found{number}) ? (true, found{number}) : ";
    }

    private static IEnumerable<string> MostDerivedFirst(IEnumerable<INamedTypeSymbol> types) => types
        .Select(type => (Name: TypeNames.Of(type), Depth: type.SelfAndBases().Count()))
        .OrderByDescending(type => type.Depth)
        .ThenBy(type => type.Name, StringComparer.Ordinal)
        .Select(type => type.Name);

    private static bool Declares(INamedTypeSymbol type, string member, Compilation compilation) =>
        type.MemberNames.Contains(member) && PickableTypes.CanBeNamed(type, compilation) && type.GetMembers(member) is [var found]
            && IsReadable(found, compilation);

    /// <summary>Another generator, whose output this one cannot see, may add the member to any partial type.</summary>
    private static bool MayGain(INamedTypeSymbol type, string member) =>
        type.TypeKind is TypeKind.Class or TypeKind.Struct && type.CanBeExtended() && PickableTypes.IsTestable(type)
        && !type.SelfAndBases().Any(level => level.MemberNames.Contains(member)) && type.FindAttribute(Names.Runtime, "CommandCatalogAttribute") is null;

    private static bool HasAttributes(INamedTypeSymbol type) => type.GetMembers().Prepend(type).Any(symbol => !symbol.GetAttributes().IsEmpty);

    private static bool IsReadable(ISymbol member, Compilation compilation)
    {
        var (type, reader) = member switch
        {
            IFieldSymbol field => (field.Type, member),
            IPropertySymbol { GetMethod: { } getter } property => (property.Type, getter),
            _ => (null, member),
        };
        return type is not null && !member.IsStatic && !member.IsObsoleteAsError() && !reader.IsObsoleteAsError()
            && new TypeUse(type, member, compilation).Reach >= Reach.Hidden && compilation.IsSymbolAccessibleWithin(reader, compilation.Assembly);
    }
}
