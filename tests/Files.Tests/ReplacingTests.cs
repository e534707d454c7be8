using System.Text;
using System.Text.RegularExpressions;

namespace CommandRunner.Files.Tests;

public sealed class ReplacingTests : Workbench
{
    [Theory]
    [InlineData("a\nb\n", "^", "# ", "# a\n# b\n")]
    [InlineData("a\nb\n", "$", ";", "a;\nb;\n")]
    [InlineData("a\r\n\r\n", "^$", "-", "a\r\n-\r\n")]
    [InlineData("a \nb \n", @"\s+$", "", "a\nb\n")]
    [InlineData("a\n", ".*", "x", "x\n")]
    [InlineData("", "^", "x", "")]
    [InlineData("", @"\A", "x", "x")]
    [InlineData("a\r\n", @"\z", "b\n", "a\r\nb\r\n")]
    [InlineData("a\nb\n", @"^b.*\n", "", "a\n")]
    [InlineData("a\n\n\n", @"\n+$", "\n", "a\n")]
    [InlineData("k=1\r\nj=2\n", "^k=.*", "k=9", "k=9\r\nj=2\n")]
    [InlineData("a,b\r\nc,d\ne", ",", "\n", "a\r\nb\r\nc\nd\ne")]
    [InlineData("a\r\nb\nc\r\n", @"(?s)a(.*)c", "x$1y", "x\r\nb\ny\r\n")]
    [InlineData("a\r\nb\r\n", @"\r$", "", "a\nb\n")]
    [InlineData("a\r\nb\n", @"\r\n", "\n", "a\nb\n")]
    [InlineData("a\r\nb\r\n", @"a\r?\n", "x\n", "x\r\nb\r\n")]
    [InlineData("a\r\nb\n", @"[^\r\n]+$", "x", "x\r\nx\n")]
    [InlineData("a\nb\r\n", @"\n", "\r\n", "a\r\nb\r\n")]
    [InlineData("a\rb\r", "$", ";", "a;\rb;\r")]
    [InlineData("💀", "x*", "-", "-💀-")]
    public void A_pattern_sees_lines_and_each_keeps_its_end(string before, string pattern, string with, string after)
    {
        var file = Open().Create("f", before);
        Assert.Equal(before != after, Replace(file, pattern, with));
        Assert.Equal(after, file.ReadText());
    }

    [Fact]
    public void Half_of_a_character_is_never_written()
    {
        var file = Open().Create("f", "💀");
        Assert.Contains("half of a character", Assert.Throws<InvalidDataException>(() => Replace(file, "^.", "")).Message);
    }

    [Theory]
    [InlineData("utf-8", "é💀")]
    [InlineData("utf-16BE", "\u0A0A💀")]
    [InlineData("utf-32", "💀")]
    [InlineData("latin1", "é")]
    public void A_file_of_many_pieces_keeps_its_encoding_and_its_mixed_ends(string name, string letters)
    {
        var encoding = Encoding.GetEncoding(name);
        string Text(string word) => string.Concat(Enumerable.Range(0, 9000).Select(i => $"{letters} {word}{(i % 3 == 0 ? "\n" : "\r\n")}"));
        var file = Open().Create("f", [.. encoding.GetPreamble(), .. encoding.GetBytes(Text("old"))]);

        Replace(file, "old$", "a good deal longer");
        Assert.Equal([.. encoding.GetPreamble(), .. encoding.GetBytes(Text("a good deal longer"))], file.ReadBytes());
    }

    private static bool Replace(FileEntry file, string pattern, string with) =>
        file.ReplaceText(new(pattern, RegexOptions.Multiline), match => match.Result(with));
}
