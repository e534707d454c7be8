using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Tool;

/// <summary>Finds the files that a command needs in order to work in another folder.</summary>
internal static class Packing
{
    /// <summary>Its own file comes first. The build is that of those files alone, which proves that they are enough.</summary>
    /// <exception cref="InvalidDataException">The command does not compile.</exception>
    public static (string Name, SourceFile[] Files, Build Build) Pack(Builder builder, SourceSet sources, string word, CancellationToken token)
    {
        var model = builder.Compiler.WholeModel(sources, token);
        var command = model.Get(word);
        if (command.IsBase)
        {
            throw new UsageException($"{command.Name} is a base. It is saved with each command that derives from it.");
        }

        var (own, graph) = (model.PathOf(command), new FileGraph(model, token));

        // A global using or a namespace is needed without naming anything of its file.
        var usings = model.Paths.Where(file => file.Key.GetCompilationUnitRoot(token).Usings.Any(IsGlobal)).Select(file => file.Value);
        var helpers = model.Paths.Values.Except(model.Commands.Select(model.PathOf));
        foreach (var extra in (IEnumerable<string>[])[[], usings, usings.Concat(helpers), model.Paths.Values])
        {
            var part = sources.Only(graph.Closure([own, .. extra]));
            var build = builder.Get(part, token);
            if (Array.Exists(build.Commands, built => built.Name == command.Name))
            {
                return (command.Name, [.. part.Files.Where(file => build.LeftOut.All(other => other.Path != file.Path)).OrderBy(file => file.Path != own)], build);
            }
        }

        throw new InvalidDataException($"{command.Name} does not compile, so it was not saved. 'commandrunner check' shows why.");
    }

    private static bool IsGlobal(UsingDirectiveSyntax directive) => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword);
}
