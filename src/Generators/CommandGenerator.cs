using CommandRunner.Generators.Emit;
using CommandRunner.Generators.Model;
using CommandRunner.Generators.Parsing;
using CommandRunner.Generators.Tracking;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators;

/// <summary>Generates each command's record and definition, each catalog's members, and each undoable property.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class CommandGenerator : IIncrementalGenerator
{
    private const int Buckets = 256;

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var units = context.CompilationProvider.Select(new ModelTracker().ModelsOf).WithTrackingName("Units");
        var commands = units
            .SelectMany(static (all, _) => InBuckets(all.SelectMany(unit => unit.Commands)))
            .SelectMany(static (bucket, _) => bucket)
            .WithTrackingName("Commands");
        context.RegisterSourceOutput(commands, CommandEmitter.Emit);

        RegisterBases(context, commands);
        RegisterCatalogs(context, units, commands);

        var owners = units
            .Select(static (all, _) => all.SelectMany(unit => unit.Undoables).ToEquatableArray())
            .SelectMany(static (properties, _) => UndoableParser.GroupByOwner(properties))
            .WithTrackingName("UndoableOwners");
        context.RegisterSourceOutput(owners, UndoableEmitter.Emit);

        var markers = context.CompilationProvider.Select(static (compilation, _) => MarkerEmitter.Ambiguous(compilation));
        context.RegisterSourceOutput(markers, MarkerEmitter.Emit);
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

    private static void RegisterCatalogs(
        IncrementalGeneratorInitializationContext context, IncrementalValueProvider<EquatableArray<UnitModels>> units,
            IncrementalValuesProvider<CommandModel> commands)
    {
        var entries = commands
            .Where(static command => command.Definition is not null)
            .Select(static (command, _) => command.Definition!.Entry)
            .Collect()
            .Select(static (unsorted, _) => CatalogParser.Sort(unsorted))
            .WithTrackingName("CatalogEntries");
        var catalogs = units.SelectMany(static (all, _) => all.SelectMany(unit => unit.Catalogs)).WithTrackingName("Catalogs");
        context.RegisterSourceOutput(catalogs.Combine(entries), static (output, pair) => CatalogEmitter.Emit(output, pair.Left, pair.Right));
    }

    /// <summary>The compiler compares a list's items by their place. In buckets by name, a command that is added moves few others.</summary>
    private static IEnumerable<EquatableArray<CommandModel>> InBuckets(IEnumerable<CommandModel> commands)
    {
        var buckets = commands.ToLookup(command => (int)((uint)Words.Hash(command.Type.FullName) % Buckets));
        return Enumerable.Range(0, Buckets).Select(bucket => buckets[bucket].ToEquatableArray());
    }
}
