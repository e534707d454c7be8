using CommandRunner.Generators.Model;
using CommandRunner.Reading;

namespace CommandRunner.Generators.Emit;

/// <summary>Writes a command's <c>ArgumentResult</c>.</summary>
internal static class RecordEmitter
{
    /// <summary>The expression for a record of defaults. It names no <c>SetsRequiredMembers</c>, of which a project may see none or several.</summary>
    public static string Defaults(CommandModel command)
    {
        var notGiven = command.Arguments.Where(argument => argument.Value?.IsRequired == true)
            .Select(argument => $"{Code.Identifier(argument.Name)} = {argument.Value!.Default ?? "default"}, {IsGivenField(argument.Name)} = false");
        return HasRequired(command) ? $"new {Names.ArgumentResult} {{ {string.Join(", ", notGiven)} }}" : $"new {Names.ArgumentResult}()";
    }

    public static string IsGivenField(string argument) => $"{Names.Hidden}{argument}_IsGiven";

    /// <summary>Writes the record's own members, and leaves it open for the plumbing.</summary>
    public static SourceWriter.Scope Open(SourceWriter writer, CommandModel command)
    {
        var face = command.Definition is { } definition ? $"{Code.Runtime}IArgumentResult<{definition.Entry.Result}>" : null;
        writer.Summary(command.Definition is null ? "The values of the arguments that this class has." : $"The values for one run of {command.Definition.Entry.Name}.");

        // On the record, the mark would cover the user's part too.
        writer.Lines(command.HasOwnRecordPart ? [] : [Code.Generated]);
        var faces = string.Join(", ", new[] { face, LinkEmitter.InterfaceOf(command) }.OfType<string>());
        var record = writer.Block($"{command.RecordAccess} sealed partial record {Names.ArgumentResult}{(faces.Length == 0 ? "" : $" : {faces}")}");
        if (HasRequired(command))
        {
            writer.Summary("Starts from the defaults.");
            writer.Line($"public {Names.ArgumentResult}() {{ }}");
        }

        foreach (var argument in command.Arguments)
        {
            if (argument.Value is { } value)
            {
                writer.Gap();
                writer.WithNullability(value.IsOblivious, () => WriteProperty(writer, command, argument, value));
            }
        }

        if (face is not null)
        {
            writer.Gap();
            writer.Line($"{Code.Runtime}CommandDefinition {face}.Definition => {Code.Holder}.Instance;");
        }

        return record;
    }

    private static bool HasRequired(CommandModel command) => command.Arguments.Any(argument => argument.Value?.IsRequired == true);

    private static void WriteProperty(SourceWriter writer, CommandModel command, ArgumentModel argument, ValueModel value)
    {
        var name = Code.Identifier(argument.Name);
        var access = value.ShowsInternalType && !value.IsRequired ? "internal" : "public";
        if (value is { IsRequired: false, HasContents: false })
        {
            Introduce();
            writer.Line($"{access} {value.Type} {name} {{ get; init; }}{(value.Default is null ? "" : $" = {value.Default};")}");
            return;
        }

        // A record compares its fields, so one that compares contents gives it the right equality, whatever its author adds.
        var field = $"{Names.Hidden}{argument.Name}_Value";
        var fieldType = value.HasContents ? $"{Code.Services}Contents<{value.Type}>" : value.Type;
        var read = value.HasContents ? $"{field}.Value" : field;
        writer.Line($"private readonly {fieldType} {field}{(value.Default is null ? "" : $" = {Stored(value.Default)}")};");
        if (!value.IsRequired)
        {
            Introduce();
            writer.Line($"{access} {value.Type} {name} {{ get => {read}; init => {field} = {Stored("value")}; }}");
            return;
        }

        // Saved values may lack a required one, and a run must be able to tell that from a zero.
        var isGiven = IsGivenField(argument.Name);
        writer.Line($"private bool {isGiven};");
        Introduce();
        writer.Line($"public required {value.Type} {name} {{ get => {read}; init => ({field}, {isGiven}) = ({Stored("value")}, true); }}");

        void Introduce()
        {
            writer.Summary(argument.Description);
            writer.Lines(command.HasOwnRecordPart ? [Code.Generated] : []);
        }

        string Stored(string expression) => value.HasContents ? $"new({expression})" : expression;
    }
}
