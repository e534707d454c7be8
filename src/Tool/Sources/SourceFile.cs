using System.Text;
using CommandRunner.Files;

namespace CommandRunner.Tool;

/// <summary>A file of the commands folder as it was read.</summary>
internal sealed class SourceFile
{
    public const int MostBytes = 4 << 20;
    public const string GuessedEncodingId = "CMDR401";

    private const string UnreadableId = "CS1504";
    private const string BinaryId = "CS2015";

    public SourceFile(string path, byte[] bytes)
    {
        (Path, Bytes) = (path, bytes);
        var isLegacy = false;
        Content = FileText.Decode(bytes, () =>
        {
            isLegacy = true;
            return FileText.DefaultLegacyEncoding();
        });

        if (Content?.Text.TrimEnd('\0') is not { } text || text.Contains('\0'))
        {
            Problem = new(BinaryId, IsError: true, "The file is binary, or is not valid in its encoding. Save it as UTF-8.", path);
            return;
        }

        Text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        if (isLegacy && string.IsNullOrWhiteSpace(Environment.GetEnvironmentVariable(FileText.CodePageVariable)))
        {
            Problem = Guess(Text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F'), $"The file is not Unicode, so it is read as Windows-1252. Save it as UTF-8, or name its code page in {FileText.CodePageVariable}.");
        }
        else if (Text.AsSpan().ContainsAnyInRange('\uDC80', '\uDCFF') && Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(Text)) is var sound && sound != Text)
        {
            Problem = Guess(Text.AsSpan().CommonPrefixLength(sound), "This byte is not UTF-8, so it is read as U+FFFD. Type the character again.");
            Text = sound;
        }
    }

    private SourceFile(string path, string reason) => (Path, Bytes, Problem) = (path, [], new(UnreadableId, IsError: true, $"The file could not be read: {reason}", path));

    /// <summary>From the folder, with forward slashes.</summary>
    public string Path { get; }

    public byte[] Bytes { get; }

    /// <summary>What is compiled. Lines end in line feeds, so that a multi-line literal has the same value however the file was saved.</summary>
    public string Text { get; } = "";

    /// <summary>The text as it is in the file, and the way to write it back; null if it is not text.</summary>
    public FileText? Content { get; }

    public Problem? Problem { get; }

    public bool IsReadable => Problem?.Id != UnreadableId;

    public static SourceFile Unreadable(string path, string reason) => new(path, reason);

    private Problem Guess(int position, string message)
    {
        var before = Text.AsSpan(0, Math.Max(position, 0));
        return new(GuessedEncodingId, IsError: false, message, Path, before.Count('\n') + 1, before.Length - before.LastIndexOf('\n'));
    }
}
