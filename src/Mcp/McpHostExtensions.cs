using CommandRunner.Cli;

namespace CommandRunner.Mcp;

/// <summary>Adds a Model Context Protocol server to a <see cref="CommandHost"/>.</summary>
public static class McpHostExtensions
{
    /// <summary>Adds <c>mcp</c>, which serves each command as a tool on standard input and output. Nothing is loaded for it until it is used.</summary>
    public static CommandHost WithMcp(this CommandHost host)
    {
        ArgumentNullException.ThrowIfNull(host);
        return McpVerb.AddTo(host, static session => new FixedCommands(session.Catalog));
    }
}
