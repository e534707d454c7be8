using System.Net;
using System.Net.Sockets;
using ModelContextProtocol.Protocol;

namespace CommandRunner.Testing;

/// <summary>A working session with FileTools' commands, whichever program has them.</summary>
internal static class FileToolsTour
{
    /// <param name="agent">Serves <paramref name="root"/>.</param>
    /// <param name="root">An empty folder.</param>
    /// <param name="terminal">Runs the same program on the same folder, as another process.</param>
    public static async Task TakeAsync(Agent agent, string root, Func<string[], ShellResult> terminal)
    {
        var note = Path.Join(root, "note.txt");
        File.WriteAllText(note, "red café\n");
        string[] select = ["*.txt"];

        var tools = await agent.ListAsync();
        Assert.Superset(new HashSet<string> { "replace", "download", "undo", "redo", "history", "find" }, tools.Keys.ToHashSet());

        var preview = await agent.SucceedAsync("replace", new { Pattern = "red", With = "green", _select = select, _dryRun = true });
        Assert.Contains("-red café\n+green café\n", (string?)preview["changes"]![0]!["diff"]);
        Assert.Equal((false, "red café\n"), ((bool)preview["saved"]!, File.ReadAllText(note)));

        var edit = await agent.SucceedAsync("replace", new { Pattern = "red", With = "green", _select = select });
        Assert.Equal((true, "green café\n"), ((bool)edit["saved"]!, File.ReadAllText(note)));

        Assert.Contains("Select some files first", await agent.RefuseAsync("replace", new { Pattern = "green", With = "blue" }));
        await CancelDownloadAsync(agent);
        Assert.Equal(["Replace"], (await agent.SucceedAsync("history"))["value"]!.AsArray().Select(save => (string?)save!["name"]));
        Assert.Equal([note], Directory.GetFiles(root));

        terminal(["undo"]).Succeeded();
        Assert.Equal("red café\n", File.ReadAllText(note));
        await agent.SucceedAsync("redo");
        Assert.Equal("green café\n", File.ReadAllText(note));

        File.AppendAllText(note, "green tea\n");
        Assert.Contains("note.txt", await agent.RefuseAsync("undo", status: "Failed"));
        await agent.SucceedAsync("replace", new { Pattern = "green", With = "black", _select = select });
        Assert.Equal("black café\nblack tea\n", File.ReadAllText(note));
        await agent.SucceedAsync("undo");
        var found = await agent.SucceedAsync("find", new { selector = "**", properties = new[] { "Text" } });
        Assert.Equal("green café\ngreen tea\n", (string?)found["value"]![0]!["properties"]!["Text"]);
    }

    /// <summary>The address never answers, and the download would wait for an hour. So the next call gets its turn only if this one stops.</summary>
    private static async Task CancelDownloadAsync(Agent agent)
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        var id = new RequestId("download");
        _ = agent.CallAsync("download", new { Url = $"http://{silent.LocalEndpoint}/slow.bin", Timeout = 3600 }, id: id);
        using var connection = await silent.AcceptTcpClientAsync().WaitAsync(Agent.Patience);
        await agent.CancelAsync(id);
        await agent.SucceedAsync("history");
    }
}
