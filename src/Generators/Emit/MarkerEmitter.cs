using CommandRunner.Generators.Model;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Emit;

/// <summary>
/// On an old framework, the runtime has the types that <c>init</c> and <c>required</c> need. If another reference shows one of them too,
/// the compiler will use neither, but it does use a copy in the project itself.
/// </summary>
internal static class MarkerEmitter
{
    private const string Services = "System.Runtime.CompilerServices";
    private const string Usage = "[global::System.AttributeUsage(global::System.AttributeTargets.All, AllowMultiple = true)]";

    private static readonly (string Namespace, string Name, string Members)[] Markers =
    [
        (Services, "IsExternalInit", ""),
        (Services, "RequiredMemberAttribute", ""),
        (Services, "CompilerFeatureRequiredAttribute", "public CompilerFeatureRequiredAttribute(string featureName) { } "),
        ("System.Diagnostics.CodeAnalysis", "SetsRequiredMembersAttribute", ""),
    ];

    public static EquatableArray<string> Ambiguous(Compilation compilation)
    {
        var framework = compilation.ObjectType.ContainingAssembly;
        return Markers.Where(marker => IsAmbiguous($"{marker.Namespace}.{marker.Name}")).Select(marker => marker.Name).ToEquatableArray();

        bool IsAmbiguous(string name) => framework.GetTypeByMetadataName(name) is null && compilation.Assembly.GetTypeByMetadataName(name) is null
            && compilation.GetTypesByMetadataName(name).Count(type => compilation.IsSymbolAccessibleWithin(type, compilation.Assembly)) > 1;
    }

    public static void Emit(SourceProductionContext context, EquatableArray<string> names)
    {
        if (names.Count == 0)
        {
            return;
        }

        var writer = new SourceWriter();
        foreach (var (space, name, members) in Markers.Where(marker => names.Contains(marker.Name)))
        {
            var isAttribute = name.EndsWith("Attribute", StringComparison.Ordinal);
            writer.Gap();
            using var block = writer.Block($"namespace {space}");
            writer.Lines(isAttribute ? [Usage] : []);
            writer.Line($"internal sealed class {name}{(isAttribute ? " : global::System.Attribute" : "")} {{ {members}}}");
        }

        context.AddSource("CompilerMarkers.g.cs", writer.ToSourceText());
    }
}
