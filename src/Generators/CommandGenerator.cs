using CommandRunner.Generators.Emit;
using CommandRunner.Generators.Model;
using CommandRunner.Generators.Parsing;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CommandRunner.Generators;

/// <summary>Generates each command's record and definition, each catalog's members, and each undoable property.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class CommandGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var commands = Marked(context, Names.CommandAttribute, static node => node is TypeDeclarationSyntax, CommandParser.Parse).WithTrackingName("Commands");
        context.RegisterSourceOutput(commands, CommandEmitter.Emit);

        RegisterBases(context, commands);
        RegisterCatalogs(context, commands);

        var owners = Marked(context, Names.UndoableAttribute, static node => node is PropertyDeclarationSyntax, static (target, _) => UndoableParser.Parse(target))
            .Collect()
            .SelectMany(static (properties, _) => UndoableParser.GroupByOwner(properties))
            .WithTrackingName("UndoableOwners");
        context.RegisterSourceOutput(owners, UndoableEmitter.Emit);
    }

    private static void RegisterBases(IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<CommandModel> commands)
    {
        var derivedFrom = commands
            .SelectMany(static (command, _) => command.RunnableBases)
            .Collect()
            .Select(static (names, _) => names.Distinct().OrderBy(name => name, StringComparer.Ordinal).ToEquatableArray());
        var bases = commands
            .Combine(derivedFrom)
            .Where(static pair => pair.Left.Role == BaseRole.Always || (pair.Left.Role == BaseRole.IfDerivedFrom && pair.Right.Contains(pair.Left.Type.FullName)))
            .Select(static (pair, _) => pair.Left)
            .WithTrackingName("Bases");
        context.RegisterSourceOutput(bases, BaseEmitter.Emit);
    }

    private static void RegisterCatalogs(IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<CommandModel> commands)
    {
        var entries = commands
            .Where(static command => command.Definition is not null)
            .Select(static (command, _) => command.Definition!.Entry)
            .Collect()
            .Select(static (unsorted, _) => CatalogParser.Sort(unsorted))
            .WithTrackingName("CatalogEntries");
        var catalogs = Marked(context, Names.CatalogAttribute, static node => node is TypeDeclarationSyntax, static (target, _) => CatalogParser.Parse(target))
            .WithTrackingName("Catalogs");
        context.RegisterSourceOutput(catalogs.Combine(entries), static (output, pair) => CatalogEmitter.Emit(output, pair.Left, pair.Right));
    }

    private static IncrementalValuesProvider<T> Marked<T>(
        IncrementalGeneratorInitializationContext context, string attribute, Func<SyntaxNode, bool> canHave, Func<GeneratorAttributeSyntaxContext, CancellationToken, T?> parse)
        where T : class =>
        context.SyntaxProvider.ForAttributeWithMetadataName(attribute, (node, _) => canHave(node), new ModelCache<T>(parse).Get).Where(static model => model is not null)!;
}
