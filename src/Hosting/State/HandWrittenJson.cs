using System.Text;
using System.Text.Json;
using CommandRunner.Files;

namespace CommandRunner.Hosting;

/// <summary>JSON as people save it: in any Unicode encoding, with comments and trailing commas.</summary>
internal static class HandWrittenJson
{
    public static JsonDocument Parse(byte[] bytes, string name) =>
        JsonDocument.Parse(ToUtf8(bytes, name), new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });

    /// <summary>With line feeds for line ends, so that lines can be counted.</summary>
    public static byte[] ToUtf8(byte[] bytes, string name)
    {
        var (encoding, markLength) = UnicodeForm.Of(bytes);
        try
        {
            var text = encoding.GetString(bytes.AsSpan(markLength)).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
            return Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'));
        }
        catch (DecoderFallbackException error)
        {
            // Which code page it is cannot be told, and a wrong guess would put wrong letters into the user's files.
            var line = bytes.AsSpan(0, Math.Clamp(markLength + error.Index, 0, bytes.Length)).Count((byte)'\n') + 1;
            throw new UsageException($"{name}, line {line}: the text is not valid {encoding.WebName.ToUpperInvariant()}. Save the file as UTF-8.", error);
        }
    }
}
