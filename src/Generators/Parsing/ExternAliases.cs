using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Parsing;

/// <summary>
/// The aliases of the compilation that this thread is parsing. They are ambient because a symbol does not know
/// how a project refers to its assembly, and every type name that is written needs them.
/// </summary>
internal sealed class ExternAliases : IDisposable
{
    private const string Global = "global";

    [ThreadStatic]
    private static ExternAliases? _current;

    private readonly ExternAliases? _outer = _current;
    private readonly Dictionary<ISymbol, string> _byAssembly = new(SymbolEqualityComparer.Default);

    private ExternAliases(Compilation compilation)
    {
        foreach (var reference in compilation.References)
        {
            if (!reference.Properties.Aliases.IsEmpty && reference.Properties.Aliases.FirstOrDefault(name => name != Global) is { } alias
                && compilation.GetAssemblyOrModuleSymbol(reference) is { } assembly)
            {
                _byAssembly[assembly] = Code.Identifier(alias);
            }
        }
    }

    /// <summary>The directives that a generated file needs.</summary>
    public static IEnumerable<string> Directives =>
        _current?._byAssembly.Values.Distinct().OrderBy(alias => alias, StringComparer.Ordinal).Select(alias => $"extern alias {alias};") ?? [];

    public static ExternAliases Enter(Compilation compilation) => _current = new(compilation);

    /// <summary>What comes before the two colons in a type's full name.</summary>
    public static string RootOf(ITypeSymbol type) =>
        _current is not null && type.ContainingAssembly is { } assembly && _current._byAssembly.TryGetValue(assembly, out var alias) ? alias : Global;

    public static bool IsAliased(ITypeSymbol type) => RootOf(type) != Global;

    public void Dispose() => _current = _outer;
}
