using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Emit;

/// <summary>Writes a command's main file, and the files that repeat its initializers.</summary>
internal static class CommandEmitter
{
    public static void Emit(SourceProductionContext context, CommandModel command)
    {
        var writer = new SourceWriter();
        using (writer.Type(command.Type, LinkEmitter.InterfaceOf(command)))
        {
            if (command.Definition is { Entry: var entry })
            {
                writer.Summary($"The {entry.Name} command: its schema, and what a runner needs to run it.");
                writer.Line(Code.Generated);
                var access = entry.IsPublic ? "public" : "internal";
                writer.Line($"{access} static {DefinitionEmitter.TypeOf(Names.ArgumentResult, entry)} Definition => {Code.Plumbing}{Code.Holder}.Instance;");
            }

            using var record = RecordEmitter.Open(writer, command);
            LinkEmitter.Write(writer, command);
            DefinitionEmitter.Write(writer, command);
        }

        context.AddSource(Code.HintName(command.Type.FullName), writer.ToSourceText());
        for (var i = 0; i < command.Defaults.Count; i++)
        {
            var part = i == 0 ? "Defaults" : $"Defaults{Code.Literal(i + 1)}";
            context.AddSource(Code.HintName(command.Type.FullName, part), WriteDefaults(command, command.Defaults[i]).ToSourceText());
        }
    }

    private static SourceWriter WriteDefaults(CommandModel command, DefaultsFileModel file)
    {
        var writer = new SourceWriter();
        var namespaces = new Stack<SourceWriter.Scope>();
        writer.Lines(command.Type.Externs.Except(file.Scopes[0].Directives));
        foreach (var scope in file.Scopes)
        {
            writer.Gap();
            if (scope.Namespace is not null)
            {
                namespaces.Push(writer.Block($"namespace {scope.Namespace}"));
            }

            writer.Lines(scope.Directives);
        }

        var isInRecord = command.HasInitializersInRecord;
        using (writer.Blocks(isInRecord ? [.. command.Type.Headers, $"partial record {Names.ArgumentResult}"] : command.Type.Headers))
        {
            foreach (var initializer in file.Defaults)
            {
                writer.Gap();
                writer.Lines(isInRecord ? [Code.Unlisted] : [Code.Generated, Code.Unlisted]);
                writer.ObsoleteContext(command.UsesObsoleteErrors);
                var method = Code.InitializerMethod(initializer.Argument);
                writer.Line($"{(isInRecord ? "internal" : "private")} static {initializer.Type} {method}() => {initializer.Expression};");
            }
        }

        while (namespaces.Count > 0)
        {
            namespaces.Pop().Dispose();
        }

        return writer;
    }
}
