using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Tests;

/// <summary>Compiles commands as C# 12 with warnings as errors, and runs an expression against them.</summary>
internal static class Evaluation
{
    public static TestCompilation Project(params string[] sources) => new(sources) { Language = LanguageVersion.CSharp12 };

    public static string Evaluate(string expression, params string[] sources) => Project(sources).Evaluate(expression);

    /// <summary>The expression can use the catalog <c>Tools</c>, a <c>runner</c> on it, and <c>Join</c>.</summary>
    public static string Evaluate(this TestCompilation project, string expression, params GeneratedCompilation[] libraries)
    {
        var probe = $$"""
            [CommandCatalog] public static partial class Tools;

            public static class Probe
            {
                public static object? Evaluate()
                {
                    var runner = new Runner(Tools.All);
                    return {{expression}};
                }

                static string Join<T>(IEnumerable<T> items) => string.Join(" ", items);
            }
            """;
        var evaluate = (project with { Sources = [.. project.Sources, probe] }).Generate().Load(libraries).GetType("Probe")!.GetMethod("Evaluate")!;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        return $"{evaluate.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)}";
    }
}
