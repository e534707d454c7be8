using System.CommandLine.Parsing;
using System.ComponentModel;
using System.Diagnostics;

namespace CommandRunner.Tool;

/// <summary>Opens a file in the user's editor. No shell is involved, so a file's name is only ever a name.</summary>
internal static class Editor
{
    public const string Variable = "COMMANDRUNNER_EDITOR";

    public static void Open(string path)
    {
        var start = Describe(path, Environment.GetEnvironmentVariable);
        try
        {
            Process.Start(start)?.Dispose();
        }
        catch (Win32Exception error)
        {
            throw new IOException($"The editor '{start.FileName}' could not be started: {new Win32Exception(error.NativeErrorCode).Message}. Name yours in {Variable}. The file is {path}", error);
        }
    }

    public static ProcessStartInfo Describe(string path, Func<string, string?> variable) =>
        ((string[])[Variable, "VISUAL", "EDITOR"]).Select(variable).Select(Split).FirstOrDefault(words => words.Length > 0) is [var program, .. var options]
            ? new(program, [.. options, path])
            : OperatingSystem.IsWindows() ? new(path) { UseShellExecute = true }
            : new(OperatingSystem.IsMacOS() ? "open" : "xdg-open", [path]);

    /// <summary>A program's path may have spaces and no quotes.</summary>
    private static string[] Split(string? line) => File.Exists(line) ? [line] : [.. CommandLineParser.SplitCommandLine(line ?? "")];
}
