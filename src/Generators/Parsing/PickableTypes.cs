using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Parsing;

/// <summary>The types that a picker's generated code can test an object for.</summary>
internal static class PickableTypes
{
    private static readonly string[] Frameworks = ["System", "Microsoft", "Mono", "mscorlib", "netstandard", "WindowsBase"];

    /// <summary>A referenced assembly keeps its symbol from one keystroke to the next, so it is searched once for each name.</summary>
    private static readonly ConditionalWeakTable<IAssemblySymbol, ConcurrentDictionary<string, List<INamedTypeSymbol>>> Searched = new();

    public static IEnumerable<INamedTypeSymbol> In(IAssemblySymbol assembly) => TypesIn(assembly.GlobalNamespace);

    public static IEnumerable<INamedTypeSymbol> InReferencedProjects(string member, Compilation compilation) => compilation.References
        .Where(reference => !IsFromPackage(reference))
        .Select(compilation.GetAssemblyOrModuleSymbol)
        .OfType<IAssemblySymbol>()
        .Where(assembly => !Frameworks.Contains(assembly.Name.Split('.')[0]) && !IsOurs(assembly))
        .Distinct<IAssemblySymbol>(SymbolEqualityComparer.Default)
        .SelectMany(assembly => Searched.GetOrCreateValue(assembly).GetOrAdd(member, name => [.. In(assembly).Where(type => type.MemberNames.Contains(name))]));

    /// <summary>Commands are left out: naming one would keep it in a trimmed app that has no other use for it.</summary>
    public static bool IsTestable(INamedTypeSymbol type) =>
        !type.IsGenericType && TypeUse.ReachOf(type) >= Reach.Internal && type.HasSoundName()
        && type.SelfAndContainers().All(part => part.CommandAttribute() is null && !part.IsObsoleteAsError());

    /// <summary>A referenced type may share its name with another, or derive from one in an assembly that this project lacks.</summary>
    public static bool CanBeNamed(INamedTypeSymbol type, Compilation compilation)
    {
        if (!IsTestable(type) || type.ContainingAssembly.IsSame(compilation.Assembly))
        {
            return IsTestable(type);
        }

        return TypeUse.ReachOf(type) == Reach.Public
            && type.SelfAndBases().Concat(type.AllInterfaces).All(level => new TypeUse(level, type, compilation).Reach != Reach.Unresolved)
            && (ExternAliases.IsAliased(type) || IsOnlyOneOfItsName(type.SelfAndContainers().Last(), compilation));
    }

    private static bool IsOnlyOneOfItsName(INamedTypeSymbol type, Compilation compilation) =>
        compilation.GetCompilationNamespace(type.ContainingNamespace) is { } space
        && space.GetMembers(type.Name).Count(other => other is not INamedTypeSymbol { Arity: > 0 }) == 1;

    /// <summary>A package keeps its assemblies in lib/net8.0 or ref/net8.0. It may have thousands of types, and a project's are the ones selected.</summary>
    private static bool IsFromPackage(MetadataReference reference) =>
        (reference as PortableExecutableReference)?.FilePath?.Split('/', '\\') is [.., "lib" or "ref", var framework, _]
        && framework.StartsWith("net", StringComparison.Ordinal);

    /// <summary>Our workspaces answer for their own objects.</summary>
    private static bool IsOurs(IAssemblySymbol assembly) =>
        assembly.Name.Split('.') is [Names.Runtime, "Runtime" or "Hosting" or "Cli" or "Panel" or "Mcp" or "Mvvm" or "Testing" or "Files" or "Roblox"];

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container is INamespaceSymbol space
            ? space.GetMembers().SelectMany(TypesIn)
            : container.GetTypeMembers().SelectMany(TypesIn).Prepend((INamedTypeSymbol)container);
}
