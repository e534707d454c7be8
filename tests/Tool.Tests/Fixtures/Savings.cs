using System.Text;

namespace CommandRunner.Tool.Tests;

/// <summary>The ways in which editors save a source.</summary>
internal static class Savings
{
    public static TheoryData<string, string> All => new()
    {
        { "utf-8", "\r\n" },
        { "utf-8", "\r" },
        { "utf-8 marked", "\n" },
        { "utf-16 marked", "\r\n" },
        { "utf-16", "\n" },
        { "utf-16BE marked", "\r" },
        { "utf-16BE", "\r\n" },
        { "utf-32 marked", "\n" },
    };

    public static byte[] Of(string text, string form, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(form.Split(' ')[0]);
        return [.. form.EndsWith("marked", StringComparison.Ordinal) ? encoding.Preamble : [], .. encoding.GetBytes(text.Replace("\n", lineEnd))];
    }
}
