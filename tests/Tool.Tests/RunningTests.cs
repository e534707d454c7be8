using System.Net;
using System.Net.Sockets;

namespace CommandRunner.Tool.Tests;

public sealed class RunningTests : ToolBench
{
    [Fact]
    public void A_command_needs_no_usings_and_no_catalog_and_may_use_the_latest_language()
    {
        Write("deep/er/Helpers.cs", "static class Helpers { extension(string text) { public string Loud => text.ToUpperInvariant(); } }");
        Add("SayHi", "$\"{args.To.Loud} {new Vector3(3, 4, 0).Length()} {System.Text.Json.JsonSerializer.Serialize(Enumerable.Range(1, 2))}\"", "[StringArgument] public string To { get; init; } = \"\";");

        Assert.Equal("BO 5 [1,2]", Result("say-hi", "--to", "bo"));
    }

    [Fact]
    public void No_two_implicit_usings_bring_the_same_name()
    {
        var spaces = Language.Usings.Select(name => name.Split('.').Aggregate(Toolchain.Blank.GlobalNamespace, (space, part) => space.GetNamespaceMembers().Single(inner => inner.Name == part)));
        var types = spaces.SelectMany(space => space.GetTypeMembers()).Where(type => type.DeclaredAccessibility == Microsoft.CodeAnalysis.Accessibility.Public).ToArray();

        Assert.True(types.Length > 500);
        Assert.Empty(types.GroupBy(type => type.MetadataName).Where(same => same.Count() > 1).Select(same => same.Key));
    }

    [Fact]
    public void Commands_are_found_wherever_and_however_they_are_declared()
    {
        Write("Odd.cs", """
            namespace @base.Inner;

            public static partial class Outer
            {
                [Command("nested one")] internal partial class @class { int Run() => 1; }
            }

            [Command] public abstract partial class Basis { [NumberArgument] public int Size { get; init; } = 2; }
            [Command] public partial class Heir : Basis { int Run(Props props) => Size + (int)props.RunCommand("nested one")!; }
            [CommandCatalog] public static partial class Mine;
            """);

        Assert.Equal(["Heir", "nested one"], Listed());
        Assert.Equal("3", Result("heir"));
    }

    [Fact]
    public void An_edit_is_in_the_next_run_even_with_the_same_size_and_time()
    {
        var path = Add("Say", "1");
        var time = File.GetLastWriteTimeUtc(path);
        Assert.Equal("1", Result("say"));

        File.SetLastWriteTimeUtc(Add("Say", "2"), time);

        Assert.Equal("2", Result("say"));
    }

    [Fact]
    public void A_folder_is_edited_and_the_save_can_be_undone()
    {
        Box.Write("a.txt", "quiet");
        Write("Shout.cs", "[Command] partial class Shout { void Run(Props props) { foreach (FileEntry file in props.Selected) file.WriteText(file.ReadText().ToUpperInvariant()); } }");

        Result("shout", "--select", "*.txt");
        Assert.Equal("QUIET", Box.Read("a.txt"));
        Result("undo");
        Assert.Equal("quiet", Box.Read("a.txt"));
    }

    [Fact]
    public void A_place_file_is_a_workspace_too()
    {
        File.Copy(Path.Join(Shell.RepositoryRoot, "samples/PlaceTools/village.rbxlx"), Box["village.dat"]);
        Write("Lift.cs", "[Command] partial class Lift { void Run(Props props) => ((BasePart)props.FirstSelected!).Name = \"Gate\"; }");

        Result("--in", Box["village.dat"], "lift", "--select", "Workspace.Inn.Door");

        Assert.NotNull(Roblox.Place.Load(Box["village.dat"]).Find("Workspace.Inn.Gate"));
        AssertFails(Run("--in", Box["none.rbxl"], "lift"), 2, "none.rbxl");
    }

    [Fact]
    public void Nothing_is_compiled_from_the_workspace()
    {
        Add("Mine");
        Box.Write("theirs/commands/Theirs.cs", Command("Theirs"));
        Box.Write("Beside.cs", Command("Beside"));

        Assert.Equal(["Mine"], Listed("--in", Box["theirs"]));
    }

    [Fact]
    public void Another_folder_is_named_before_or_after_the_command()
    {
        Add("Say", "\"usual\"");
        Box.Write("other dir/Say.cs", Command("Say", "\"other\""));

        Assert.Equal("other", Result("--commands", "other dir", "say"));
        Assert.Equal("other", Result("say", "--commands", "other dir"));
        Assert.Equal("other", Result("say", "--commands=other dir/"));
        AssertFails(Run("--commands", "othr", "say"), 2, "There is no folder othr.");
        AssertFails(Run("--commands", "other dir/Say.cs", "say"), 2, "is a file");
    }

    [Fact]
    public void After_its_name_a_commands_own_argument_wins_over_the_folder_option()
    {
        Add("Say", "args.Commands", "[StringArgument] public string Commands { get; init; } = \"\";");

        Assert.Equal("these", Result("say", "--commands", "these"));
    }

    [Fact]
    public void Each_folder_has_saved_values_of_its_own()
    {
        var source = Command("Say", "args.Size", "[NumberArgument] public int Size { get; init; } = 1;");
        Write("Say.cs", source);
        Box.Write("other/Say.cs", source);

        Result("say", "--size", "5");

        Assert.Equal("5", Result("say", "--last"));
        Assert.Equal("1", Result("--commands", "other", "say", "--last"));
    }

    [Fact]
    public void With_no_folder_the_user_is_told_how_to_start()
    {
        AssertRefused(2, "commandrunner new Name", "tidy");
        AssertRefused(2, "Pattern is required", "replace");
        AssertRefused(2, "Did you mean 'check'?", "chek");
        AssertRefused(2, "There is no folder", "check");
        Assert.Contains("add-argument", Result("--help"));
    }

    [Fact]
    public void Debug_writes_the_sources_as_compiled_and_traces_with_line_numbers()
    {
        const string Source = "[Command(Debug = true)]\npartial class Probe\n{\n    void Run() => throw new IOException(\"Boom\");\n}\n";
        Write("in/Probe.cs", Source);

        var run = Run("probe");

        Assert.Contains("Probe.cs:line 4", run.Error);
        Assert.Contains(Workshop.Dump.Folder, run.Error);
        Assert.Equal(Source, File.ReadAllText(Path.Join(Workshop.Dump.Folder, "sources/in/Probe.cs")));
        Assert.Contains(Directory.GetFiles(Path.Join(Workshop.Dump.Folder, "generated")), path => File.ReadAllText(path).Contains("record ArgumentResult"));
        Assert.Equal("1 command ready.", Result("check"));

        Write("in/Probe.cs", Command("Probe"));
        Result("probe");
        Assert.False(Directory.Exists(Workshop.Dump.Folder));
    }

    [Fact]
    public void An_initializer_that_throws_fails_its_own_command_alone()
    {
        Add("Fine");
        Add("Faulty", "1", "[NumberArgument] public int Size { get; init; } = int.Parse(\"many\");");
        Add("Static", "Size", "static readonly int Size; static Static() => Size = int.Parse(\"many\");");

        AssertFails(Run("faulty"), 1, "many");
        AssertFails(Run("static"), 1, "many");
        Assert.Equal(["Faulty", "Fine", "Static"], Listed());
        Assert.Equal("ran", Result("fine"));
    }

    [Fact]
    public async Task The_bundled_download_gets_its_client()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var answer = Task.Run(async () =>
        {
            using var client = await server.AcceptTcpClientAsync();
            using var request = new StreamReader(client.GetStream());
            while (await request.ReadLineAsync() is { Length: > 0 })
            {
            }

            await client.GetStream().WriteAsync("HTTP/1.1 200 OK\r\nContent-Length: 5\r\n\r\nhello"u8.ToArray());
        });
        HttpClient.DefaultProxy = new WebProxy();
        Result("library", "load", "download");

        Result("download", "--url", $"http://{server.LocalEndpoint}/page.txt");

        await answer;
        Assert.Equal("hello", Box.Read("page.txt"));
    }
}
