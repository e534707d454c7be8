using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Emit;

/// <summary>Writes a base's protected stand-ins, through which derived commands reach its arguments and hooks, private ones too.</summary>
internal static class BaseEmitter
{
    public static void Emit(SourceProductionContext context, CommandModel command)
    {
        var writer = new SourceWriter();
        using (writer.Type(command.Type))
        {
            foreach (var argument in command.Arguments.Where(argument => argument.IsOwn))
            {
                if (argument.Button is { } button)
                {
                    WriteHook(writer, command, button.Hook, $"{Describe(argument)}, Text = {Code.Literal(button.Text)}");
                    WriteSchema(writer, command, argument, button.Schema, Access(showsInternalType: false));
                }
                else if (argument.Value is { Schema: { } schema } value)
                {
                    WriteValue(writer, command, argument, value, schema);
                }
            }

            foreach (var inherited in command.Arguments.Where(argument => argument.Value?.ReplacesDefault == true))
            {
                WriteDefault(writer, command, inherited, inherited.Value!);
            }

            foreach (var hook in command.Hooks.Where(hook => hook.Signature is not null))
            {
                WriteHook(writer, command, hook, "");
            }
        }

        context.AddSource(Code.HintName(command.Type.FullName, "Base"), writer.ToSourceText());
    }

    private static string Describe(ArgumentModel argument) =>
        $", Kind = {Code.Runtime}ArgumentKind.{argument.Kind}, Position = {Code.Literal(argument.Position)}, LayoutOrder = {Code.Literal(argument.LayoutOrder)}, Description = {Code.Literal(argument.Description)}";

    private static string Describe(ValueModel value) => string.Concat(
        $", IsRequired = {Code.Literal(value.IsRequired)}, IsInput = {Code.Literal(value.IsInput)}",
        value.IsList ? ", IsList = true" : "",
        value.Short is { } letter ? $", ShortFlag = '{letter}'" : "",
        value.Operand is { } operand ? $", Operand = {Code.Literal(operand)}" : "");

    private static string Access(bool showsInternalType) => showsInternalType ? "private protected" : "protected";

    private static void StartMember(SourceWriter writer, CommandModel command)
    {
        writer.Gap();
        writer.Lines([Code.Generated, Code.Unlisted]);
        writer.ObsoleteContext(command.UsesObsoleteErrors);
    }

    private static void WriteValue(SourceWriter writer, CommandModel command, ArgumentModel argument, ValueModel value, SchemaModel schema)
    {
        var access = Access(value.ShowsInternalType);
        var property = $"this.{Code.Identifier(argument.Name)}";
        var set = value.SetsHiddenProperty ? $"{property} = base.{Code.StandIn(argument.Name)} = value" : $"{property} = value";
        StartMember(writer, command);
        writer.Line($"[{Code.Services}Inherited({Code.Literal(argument.Name)}{Describe(argument)}{Describe(value)})]");
        writer.WithNullability(value.IsOblivious, () => writer.Line($"{access} {value.Type} {Code.StandIn(argument.Name)} {{ get => {property}; init => {set}; }}"));
        WriteDefault(writer, command, argument, value);
        WriteSchema(writer, command, argument, schema, access);
    }

    private static void WriteDefault(SourceWriter writer, CommandModel command, ArgumentModel argument, ValueModel value)
    {
        StartMember(writer, command);
        writer.Line($"{Access(value.ShowsInternalType)} static {value.Type} {Code.DefaultMethod(argument.Name)}() => {value.Default ?? "default"};");
    }

    private static void WriteSchema(SourceWriter writer, CommandModel command, ArgumentModel argument, SchemaModel? schema, string access)
    {
        if (schema is null)
        {
            return;
        }

        StartMember(writer, command);
        writer.Line($"{access} static {schema.Type} {Names.SchemaMethod(argument.Name)}() =>");
        using var indented = writer.Indent();
        writer.Schema(schema, ";");
    }

    private static void WriteHook(SourceWriter writer, CommandModel command, HookModel hook, string options)
    {
        var signature = hook.Signature!;
        var parameters = HookCalls.StandInParameters(hook).Select(parameter => parameter switch
        {
            HookParameter.Props => $"{Code.Runtime}Props",
            HookParameter.Token => "global::System.Threading.CancellationToken",
            _ => signature.ValueType,
        } + $" {HookCalls.NameOf(parameter, hook.Kind)}");
        var passed = hook.Parameters.Select(parameter => parameter.Role == HookParameter.Arguments ? OwnValues(command) : HookCalls.NameOf(parameter.Role, hook.Kind));
        StartMember(writer, command);
        writer.Line($"[{Code.Services}Inherited({Code.Literal(hook.Name)}{options})]");
        writer.Line($"{Access(signature.ShowsInternalType)} {signature.ReturnType} {Code.StandIn(hook.Name)}({string.Join(", ", parameters)}) =>");
        writer.Line($"    {(hook.IsStatic ? command.Type.FullName : "this")}.{Code.Identifier(hook.Name)}({string.Join(", ", passed)});");
    }

    /// <summary>The instance holds the current values, so the base's own record is read from it.</summary>
    private static string OwnValues(CommandModel command)
    {
        var assignments = command.Arguments.Where(argument => argument.Value?.Schema is not null).Select(argument => $" {Code.Identifier(argument.Name)} = this.{Code.StandIn(argument.Name)},");
        return $"new {Names.ArgumentResult} {{{string.Concat(assignments).TrimEnd(',')} }}";
    }
}
