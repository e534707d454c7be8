using CommandRunner.Generators.Model;
using CommandRunner.Reading;

namespace CommandRunner.Generators.Emit;

/// <summary>Writes a command's <c>ArgumentResult</c>.</summary>
internal static class RecordEmitter
{
    /// <summary>The expression for a record of defaults.</summary>
    public static string Defaults(CommandModel command) => HasRequired(command) ? $"new {Names.ArgumentResult}(withoutRequired: true)" : $"new {Names.ArgumentResult}()";

    public static string IsGivenField(string argument) => $"{Names.Hidden}{argument}_IsGiven";

    public static void Write(SourceWriter writer, CommandModel command)
    {
        var face = command.Definition is { } definition ? $"{Code.Runtime}IArgumentResult<{definition.Entry.Result}>" : null;
        writer.Summary(command.Definition is null ? "The values of the arguments that this class has." : $"The values for one run of {command.Definition.Entry.Name}.");
        using var record = writer.Block($"{command.RecordAccess} sealed partial record {Names.ArgumentResult}{(face is null ? "" : $" : {face}")}");
        if (HasRequired(command))
        {
            writer.Summary("Starts from the defaults.");
            writer.Line($"public {Names.ArgumentResult}() {{ }}");
            writer.Gap();
            writer.Line("[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers]");
            writer.Line($"internal {Names.ArgumentResult}(bool withoutRequired) {{ }}");
        }

        foreach (var argument in command.Arguments)
        {
            if (argument.Value is { } value)
            {
                writer.Gap();
                writer.WithNullability(value.IsOblivious, () => WriteProperty(writer, argument, value));
            }
        }

        if (face is not null)
        {
            writer.Gap();
            writer.Line($"{Code.Runtime}CommandDefinition {face}.Definition => {Code.Holder}.Instance;");
        }
    }

    private static bool HasRequired(CommandModel command) => command.Arguments.Any(argument => argument.Value?.IsRequired == true);

    private static void WriteProperty(SourceWriter writer, ArgumentModel argument, ValueModel value)
    {
        var name = Code.Identifier(argument.Name);
        var access = value.ShowsInternalType && !value.IsRequired ? "internal" : "public";
        if (value is { IsRequired: false, HasContents: false })
        {
            writer.Summary(argument.Description);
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
            writer.Summary(argument.Description);
            writer.Line($"{access} {value.Type} {name} {{ get => {read}; init => {field} = {Stored("value")}; }}");
            return;
        }

        // Saved values may lack a required one, and a run must be able to tell that from a zero.
        var isGiven = IsGivenField(argument.Name);
        writer.Line($"internal readonly bool {isGiven};");
        writer.Summary(argument.Description);
        writer.Line($"public required {value.Type} {name} {{ get => {read}; init => ({field}, {isGiven}) = ({Stored("value")}, true); }}");

        string Stored(string expression) => value.HasContents ? $"new({expression})" : expression;
    }
}
