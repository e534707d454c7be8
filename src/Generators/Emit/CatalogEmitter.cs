using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Emit;

/// <summary>Writes a catalog. Each list is a class of its own, so a trimmed app keeps only the commands of the lists that it uses.</summary>
internal static class CatalogEmitter
{
    /// <summary>Compiling a method loads every type that it names, so one method names only this many commands.</summary>
    private const int CommandsPerMethod = 16;

    public static void Emit(SourceProductionContext context, CatalogModel catalog, EquatableArray<CatalogEntryModel> entries)
    {
        var taken = new HashSet<string>(catalog.TakenNames);
        var lists = new (string Name, string Summary, List<CatalogEntryModel> Entries)[]
        {
            ("All", "Every command of this project.", [.. entries]),
            ("Client", "The commands tagged @client.", [.. entries.Where(entry => Names.IsOnClient(entry.Tags))]),
            ("Server", "The commands tagged @server, and those with neither tag.", [.. entries.Where(entry => Names.IsOnServer(entry.Tags))]),
        };
        var writer = new SourceWriter();
        using (writer.Type(catalog.Type))
        {
            foreach (var list in lists.Where(list => !taken.Contains(list.Name)))
            {
                writer.Summary(list.Summary);
                writer.Line(Code.Generated);
                writer.Line($"public static {Code.Runtime}CommandCatalog {list.Name} => {Names.Hidden}{(list.Entries.Count == entries.Count ? "All" : list.Name)}.Catalog;");
            }

            foreach (var entry in entries)
            {
                if (Names.CatalogProperty(entry.Name) is var name && !Names.IsReservedInCatalog(name) && taken.Add(name))
                {
                    WriteProperty(writer, catalog, entry, name);
                }
            }

            foreach (var list in lists.Where(list => list.Name == "All" || list.Entries.Count != entries.Count))
            {
                WriteList(writer, list.Name, list.Entries);
            }
        }

        context.AddSource(Code.HintName(catalog.Type.FullName, "Catalog"), writer.ToSourceText());
    }

    private static void WriteProperty(SourceWriter writer, CatalogModel catalog, CatalogEntryModel entry, string name)
    {
        var type = DefinitionEmitter.TypeOf($"{entry.Type}.{Names.ArgumentResult}", entry);
        writer.Summary(entry.Description);
        writer.Line(Code.Generated);
        writer.ObsoleteContext(entry.IsObsoleteError);
        writer.Line($"{(entry.IsPublic || !catalog.IsPublic ? "public" : "internal")} static {type} {Code.Identifier(name)} => {entry.Type}.Definition;");
    }

    private static void WriteList(SourceWriter writer, string name, List<CatalogEntryModel> entries)
    {
        writer.Gap();
        writer.Lines([Code.Generated, Code.Unlisted]);
        writer.ObsoleteContext(entries.Exists(entry => entry.IsObsoleteError));
        using var list = writer.Block($"private static class {Names.Hidden}{name}");
        writer.Line($"public static readonly {Code.Runtime}CommandCatalog Catalog = new(Names(), Tags, DefinitionAt);");
        WriteNames(writer, entries.ConvertAll(entry => entry.Name));
        WriteTags(writer, entries);

        var definitions = entries.Select((entry, index) => (Index: index, Expression: $"{entry.Type}.Definition")).ToList();
        if (definitions.Count <= CommandsPerMethod)
        {
            WriteSwitch(writer, "DefinitionAt", "index", definitions);
            return;
        }

        var groups = definitions.GroupBy(definition => definition.Index / CommandsPerMethod).ToList();
        WriteSwitch(writer, "DefinitionAt", $"(index / {Code.Literal(CommandsPerMethod)})", groups.Select(group => (group.Key, $"DefinitionAt{Code.Literal(group.Key)}(index)")));
        foreach (var group in groups)
        {
            WriteSwitch(writer, $"DefinitionAt{Code.Literal(group.Key)}", "index", group);
        }
    }

    /// <summary>Every start reads the names. Compiling a literal for each of a thousand takes a tenth of that start, so they are one text.</summary>
    private static void WriteNames(SourceWriter writer, List<string> names)
    {
        var separator = '|';
        while (names.Exists(name => name.IndexOf(separator) >= 0))
        {
            separator++;
        }

        var split = $"{Code.Literal(string.Join(separator.ToString(), names))}.Split({SymbolDisplay.FormatLiteral(separator, quote: true)})";
        writer.Gap();
        writer.Line($"private static string[] Names() => {(names.Count == 0 ? Code.TextList([]) : split)};");
    }

    private static void WriteTags(SourceWriter writer, List<CatalogEntryModel> entries)
    {
        writer.Gap();
        using var array = writer.Block("private static string[][] Tags() => new string[][]", "};");
        foreach (var entry in entries)
        {
            writer.Line($"{Code.TextList(entry.Tags)},");
        }
    }

    private static void WriteSwitch(SourceWriter writer, string method, string subject, IEnumerable<(int Index, string Expression)> arms)
    {
        writer.Gap();
        using var body = writer.Block($"private static {Code.Runtime}CommandDefinition {method}(int index) => {subject} switch", "};");
        foreach (var (index, expression) in arms)
        {
            writer.Line($"{Code.Literal(index)} => {expression},");
        }

        writer.Line("_ => throw new global::System.ArgumentOutOfRangeException(\"index\"),");
    }
}
