using System.Text.Json.Nodes;
using ModelContextProtocol.Protocol;

namespace CommandRunner.Mcp;

/// <summary>A command as a tool.</summary>
internal sealed class CommandTool(CommandSet commands, CommandDefinition command)
{
    public ServedTool Serve(string name)
    {
        var listing = new Tool
        {
            Name = name,
            Title = command.Name,
            Description = Describe(),
            InputSchema = InputSchemas.ToElement(InputSchema()),

            // A command is ordinary code. Even a dry run holds back only its changes to the workspace.
            Annotations = new ToolAnnotations { ReadOnlyHint = false, DestructiveHint = true, IdempotentHint = false, OpenWorldHint = true },
        };
        return new ServedTool(listing, RunAsync);
    }

    private JsonNode InputSchema()
    {
        var schema = JsonNode.Parse(command.Schema.ToJsonSchema())!;
        var properties = schema["properties"]!.AsObject();
        properties.TryAdd(ToolInput.SelectKey, InputSchemas.Select());
        properties.TryAdd(ToolInput.DryRunKey, InputSchemas.DryRun());
        return schema;
    }

    private string Describe()
    {
        var summary = command.Schema.Description.Length > 0 ? command.Schema.Description : $"Runs the command {command.Name}.";
        return string.Join('\n', command.Schema.Arguments.Select(NoteOn).OfType<string>().Prepend(summary));
    }

    /// <summary>What JSON Schema has no way to say of a text.</summary>
    private static string? NoteOn(ArgumentSchema argument) => argument switch
    {
        { Kind: ArgumentKind.Instance } => $"{argument.Name} is given by selector.",
        { Kind: ArgumentKind.Path } => $"Give {argument.Name} by full path: a relative one does not start from the workspace.",
        { IsCaptured: true } =>
            $"{argument.Name} is a selector whose object's {argument.PickedName} is taken, or \"{ValueReader.LiteralPrefix}\" and the value itself.",
        _ => null,
    };

    private Task<Ending> RunAsync(ToolCall call)
    {
        foreach (var warning in commands.Warnings)
        {
            call.Report.AddWarning(warning);
        }

        var isDryRun = !HasOwn(ToolInput.DryRunKey) && call.Input.TakeSwitch(ToolInput.DryRunKey);
        var selectors = new Selectors(HasOwn(ToolInput.SelectKey) ? [] : call.Input.TakeTexts(ToolInput.SelectKey), ToolInput.SelectKey);
        var host = call.Begin(isDryRun, selectors);
        if (!selectors.IsEmpty && !host.Site.HasWorkspace)
        {
            throw WorkspaceSite.NoneFor(ToolInput.SelectKey);
        }

        var values = new RunValues(host, command);
        values.Add(call.Input.TakeValues(command));
        return new CommandRun(host, commands.Catalog, values, call).RunAsync();
    }

    /// <summary>A command's own argument wins over one of ours with its name.</summary>
    private bool HasOwn(string key) => command.Schema.Arguments.Any(argument => argument.IsInput && argument.Name == key);
}
