using CommandRunner.Text;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;

namespace CommandRunner.Mcp;

/// <summary>A tool as the client sees it, and what a call of it does.</summary>
internal sealed record ServedTool(Tool Listing, Func<ToolCall, Task<Ending>> Run);

/// <summary>The tools that one set of commands gives.</summary>
internal sealed class Toolbox
{
    private readonly OrderedDictionary<string, ServedTool> _commandTools = [];
    private readonly OrderedDictionary<string, ServedTool> _workspaceTools = [];

    /// <summary>Why each command that could not be loaded has no tool, by the name that the tool would have.</summary>
    private readonly Dictionary<string, string> _failures = [];

    public Toolbox(CommandSet commands, HostContext host)
    {
        Commands = commands;
        foreach (var name in commands.Catalog.Names)
        {
            AddCommand(name, host);
        }

        foreach (var tool in WorkspaceTools.All(host))
        {
            // A command keeps its name, even while it is broken: its calls must never go to another tool.
            var listing = tool.Listing;
            if (_commandTools.ContainsKey(listing.Name) || ExplainMissing(listing.Name) is not null)
            {
                listing.Name = ToolNames.Unused("_" + listing.Name, _commandTools.ContainsKey);
            }

            _workspaceTools.Add(listing.Name, tool);
        }
    }

    public CommandSet Commands { get; }

    public IEnumerable<Tool> Tools => _commandTools.Values.Concat(_workspaceTools.Values).Select(tool => tool.Listing);

    /// <exception cref="UsageException">The command is there, but cannot run.</exception>
    /// <exception cref="McpProtocolException">There is no such tool.</exception>
    public ServedTool Find(string name)
    {
        if (_commandTools.TryGetValue(name, out var tool) || _workspaceTools.TryGetValue(name, out tool))
        {
            return tool;
        }

        if (ExplainMissing(name) is { } explanation)
        {
            throw new UsageException(explanation);
        }

        var hint = Spelling.DidYouMean(name, Tools.Select(listing => listing.Name));
        throw new McpProtocolException($"There is no tool named '{name}'.{hint}", McpErrorCode.InvalidParams);
    }

    private string? ExplainMissing(string name) => _failures.GetValueOrDefault(name) ?? Commands.ExplainMissing(name);

    private void AddCommand(string name, HostContext host)
    {
        try
        {
            if (Commands.Catalog.Find(name) is { Schema.DisableExecuteButton: false } command)
            {
                var toolName = ToolNames.Unused(ToolNames.Of(CommandNames.Spell(Commands.Catalog, command)), _commandTools.ContainsKey);
                _commandTools.Add(toolName, new CommandTool(Commands, command).Serve(toolName));
            }
        }
        catch (Exception error)
        {
            // One command's initializer must not take the others' tools with it.
            var cause = error is TypeInitializationException ? $"{name} could not be loaded: {error.GetBaseException().Message}" : error.Message;
            _failures[ToolNames.Of(KebabCase.Of(name))] = cause;
            host.Messages.Warn(cause);
        }
    }
}
