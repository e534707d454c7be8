namespace CommandRunner.Tool;

/// <summary>What a folder is compiled with beyond the <see cref="Language"/>: its packages, and the SDK's generators.</summary>
/// <param name="References">The packages' assemblies.</param>
/// <param name="Analyzers">Generators and analyzers.</param>
/// <param name="Packages">The assembly beside which the packages lie, ready to load; empty if there are none.</param>
/// <param name="Problems">The directives that are wrong, or could not be restored.</param>
internal sealed record Dependencies(string[] References, string[] Analyzers, string Packages, Problem[] Problems)
{
    /// <summary>Each of the SDK's generators, with the attribute that it serves. Loading one takes time, so it is left out unless that is named.</summary>
    private static readonly (string Attribute, string Assembly)[] SdkGenerators =
    [
        ("GeneratedRegex", "System.Text.RegularExpressions."),
        ("JsonSerializable", "System.Text.Json."),
        ("LibraryImport", "Microsoft.Interop."),
        ("GeneratedCom", "Microsoft.Interop."),
    ];

    public static Dependencies None { get; } = new([], [], "", []);

    /// <summary>Whether the same sources may do better next time, as when a feed is out of reach.</summary>
    public bool IsTransient { get; init; }

    public static Dependencies Of(SourceSet sources, PackageStore store, CancellationToken token)
    {
        var directives = new PackageDirectives(sources);
        var packages = directives.Requests.Count == 0 ? None : store.Get(directives.Requests, sources.Root, token);
        var generators = GeneratorsFor(sources).ExceptBy(packages.Analyzers.Select(Path.GetFileName), Path.GetFileName);
        return packages with { Analyzers = [.. packages.Analyzers, .. generators], Problems = [.. directives.Problems, .. packages.Problems] };
    }

    private static IEnumerable<string> GeneratorsFor(SourceSet sources)
    {
        var needed = Array.FindAll(SdkGenerators, generator => sources.Files.Any(file => file.Text.Contains(generator.Attribute, StringComparison.Ordinal)));
        var all = needed.Length == 0 ? [] : DotnetSdk.Installed?.Generators ?? [];
        return all.Where(path => Array.Exists(needed, generator => Path.GetFileName(path).StartsWith(generator.Assembly, StringComparison.Ordinal)));
    }
}
