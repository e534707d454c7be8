using CommandRunner.Cli;

namespace CommandRunner.Mcp;

/// <summary>The verb and its options. Every command line passes through here, so it names no type of the protocol's SDK.</summary>
internal static class McpVerb
{
    private const string Name = "mcp";

    /// <param name="host">Gets the verb, in place of any that it had of this name.</param>
    /// <param name="openCommands">Called when the verb runs.</param>
    public static CommandHost AddTo(CommandHost host, Func<HostSession, ICommandSource> openCommands)
    {
        host.Verbs.RemoveAll(verb => verb.Name == Name);
        host.Verbs.Add(new(Name, "Serve the commands as tools for agents, by the Model Context Protocol.")
        {
            YieldsToCommand = true,
            Run = session => RunAsync(session, openCommands),
        });
        return host;
    }

    private static async Task RunAsync(HostSession session, Func<HostSession, ICommandSource> openCommands)
    {
        RefuseOptionsOfOneRun(session.Line);
        var isTyped = session.Terminal.IsInteractive;

        // Before any of the program's code runs, since that may print.
        var streams = ProtocolStreams.Claim();

        // A mistyped --in should stop the server, and not fail each of its calls.
        var host = session.Context;
        host.Site.Open();
        await host.Services.StartAsync(host.Token);
        if (isTyped)
        {
            host.Messages.Remark("Waiting for a client on standard input. An agent starts this command itself. Press Ctrl+C to stop.");
        }

        var server = new ToolServer(host, openCommands(session)) { AcceptsQuestions = session.Line.Has(HostFlags.Yes) };
        await server.RunAsync(streams);
    }

    private static void RefuseOptionsOfOneRun(Invocation line)
    {
        if (line.Has(HostFlags.Out))
        {
            throw new UsageException("--out does not apply to mcp: each call would start from --in again, and overwrite the last one's work. Serve a copy.");
        }

        Flag[] ofOneRun = [HostFlags.Select, HostFlags.Picture, HostFlags.Last, HostFlags.Preset, HostFlags.SavePreset, HostFlags.Args, HostFlags.Json];
        if (Array.Find(ofOneRun, line.Has) is { } unusable)
        {
            throw new UsageException($"{unusable.Name} is for running one command, and does not apply to mcp.");
        }
    }
}
