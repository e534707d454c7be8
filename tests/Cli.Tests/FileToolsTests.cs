using System.Net;
using System.Net.Sockets;
using System.Text;

namespace CommandRunner.Cli.Tests;

public sealed class FileToolsTests() : ProcessBench("FileTools")
{
    [Fact]
    public void A_thousand_files_are_edited_and_a_second_process_puts_every_byte_back()
    {
        Encoding[] encodings = [new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1];
        byte[] Content(int i, string word) => [.. encodings[i % 5].GetPreamble(), .. encodings[i % 5].GetBytes($"é {i} {word}\nend".Replace("\n", i % 2 == 0 ? "\n" : "\r\n"))];
        var paths = Enumerable.Range(0, 1000).Select(i => Box.Write($"d{i % 7}/{i}.txt", Content(i, "old"))).ToArray();
        Box.Write("data.bin", "\0\0\0 old");
        var before = Box.Snapshot();

        Assert.Contains("-é 999 old\n+é 999 new\n", Run("replace", "--pattern", "old$", "--with", "new", "--select", "**", "--dry-run").Succeeded().Output);
        Assert.Equal(before, Box.Snapshot());
        Run("replace", "--pattern", "old$", "--with", "new", "--select", "**").Succeeded();
        Assert.All(paths, (path, i) => Assert.Equal(Content(i, "new"), File.ReadAllBytes(path)));
        var after = Box.Snapshot();

        Assert.Equal("Undid Replace (1000 files).\n", Run("undo").Succeeded().Output);
        Assert.Equal(before, Box.Snapshot());
        Assert.EndsWith("Replace  1000 files  undone\n", Run("history").Output);
        Run("redo").Succeeded();
        Assert.Equal(after, Box.Snapshot());

        File.AppendAllText(paths[500], "!");
        var meddled = Box.Snapshot();
        Assert.Equal(new(1, "", "d3/500.txt has changed since 'Replace' was saved. No file was touched.\n"), Run("undo"));
        Assert.Equal(meddled, Box.Snapshot());
    }

    [Fact]
    public void Rename_shifts_numbers_and_changes_nothing_if_a_name_is_taken()
    {
        Box.Write("1.txt", "one");
        Box.Write("2.txt", "two");
        Run("rename", "--pattern", @"\d+", "--with", "{n}", "--start", "2", "--select", "*.txt").Succeeded();
        Assert.Equal(("one", "two", 2), (Box.Read("2.txt"), Box.Read("3.txt"), Box.Snapshot().Length));

        var before = Box.Snapshot();
        Assert.Equal(
            new(1, "", "Rename failed: 3.txt cannot be renamed to 'x.txt', which is taken.\nNothing was saved.\n"),
            Run("rename", "--pattern", @"\d", "--with", "x", "--select", "*.txt"));
        Assert.Equal(before, Box.Snapshot());
    }

    [Fact]
    public void Line_ends_are_normalized_into_a_copy_which_has_its_own_undo()
    {
        Box.Write("a.txt", "a\r\nb\nc\rd\f");
        Run("normalize-line-ends", "--to", "crlf", "--select", "*", "--out", "../copy").Succeeded();
        Assert.Equal(("a\r\nb\nc\rd\f", "a\r\nb\r\nc\r\nd\f"), (Box.Read("a.txt"), Box.Read("../copy/a.txt")));
        Assert.Equal(1, Run("undo").ExitCode);
        Run("undo", "--in", "../copy").Succeeded();
        Assert.False(Directory.Exists(Box["../copy"]));
    }

    [Fact]
    public void A_stray_byte_does_not_break_the_json_and_a_binary_file_is_reported()
    {
        Box.Write("a.txt", [.. "éé old "u8, 0xFF]);
        Box.Write("b.bin", "\0\0\0 old");
        var json = System.Text.Json.Nodes.JsonNode.Parse(Run("replace", "--pattern", "old", "--with", "new", "--select", "*", "--json").Succeeded().Output)!;
        Assert.Contains("+éé new \uFFFD", (string?)json["changes"]![0]!["diff"]);
        Assert.Equal("Changed 1 file. Skipped 1 file with binary content.", (string?)json["notifications"]![0]!["text"]);
    }

    [Fact]
    public void A_code_page_is_named_by_a_variable()
    {
        Box.Write("a.txt", [0xC4, 0xE0]);
        Variables["COMMANDRUNNER_CODE_PAGE"] = "1251";
        Run("replace", "--pattern", "Да", "--with", "Нет", "--select", "a.txt").Succeeded();
        Assert.Equal([0xCD, 0xE5, 0xF2], File.ReadAllBytes(Box["a.txt"]));
    }

    [Fact]
    public async Task Download_uses_the_injected_client_asks_before_replacing_and_fails_on_its_own_timeout()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var url = $"http://{server.LocalEndpoint}/my%20notes.txt";
        var serving = Task.Run(async () =>
        {
            foreach (var (status, body) in new[] { ("200 OK", "1"), ("200 OK", "2"), ("200 OK", "3"), ("404 Not Found", "4") })
            {
                using var client = await server.AcceptTcpClientAsync();
                using var request = new StreamReader(client.GetStream());
                while (await request.ReadLineAsync() is { Length: > 0 })
                {
                }

                await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes($"HTTP/1.1 {status}\r\nContent-Length: 1\r\nConnection: close\r\n\r\n{body}"));
            }
        });

        Assert.Equal("my notes.txt\n", Run("download", "--url", url).Succeeded().Output);
        Assert.Contains("--yes would choose 'Replace it'", Run("download", "--url", url).Error);
        Assert.Equal("1", Box.Read("my notes.txt"));
        Run("download", "--url", url, "--yes").Succeeded();
        Assert.Contains("404", Run("download", "--url", url, "--yes").Error);
        await serving;
        Assert.Equal(1, Run("download", "--url", url, "--timeout", "0.1").ExitCode);
        Assert.Equal("3", Box.Read("my notes.txt"));
    }
}
