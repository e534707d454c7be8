using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace CommandRunner.Hosting;

/// <summary>Finds the line of the user's own code from which an exception came.</summary>
internal static class FailurePlace
{
    /// <summary>That of the tool's commands, whose user is their author.</summary>
    public const string FolderAssembly = "commands";

    private static readonly string[] OurAssemblies = ["Runtime", "Files", "Roblox", "Hosting", "Cli", "Panel", "Mcp", "Tool"];

    /// <summary>As "file:line"; null if the source is not on this machine. A program's refusals are meant for its users, so there only a bug has one.</summary>
    public static string? Of(Exception? error)
    {
        if (error is null || !RuntimeFeature.IsDynamicCodeSupported)
        {
            return null;
        }

        var frames = new StackTrace(error, fNeedFileInfo: true).GetFrames();
        return Of(error.InnerException) ?? frames.Select(frame => Of(frame, IsBug(error))).FirstOrDefault(place => place is not null);
    }

    private static bool IsBug(Exception error) => error is NullReferenceException or IndexOutOfRangeException or ArgumentOutOfRangeException
        or ArgumentNullException or InvalidCastException or KeyNotFoundException or ArithmeticException or NotImplementedException;

    private static string? Of(StackFrame frame, bool isBug)
    {
        var file = frame.GetFileName();
        if (file is null || file.EndsWith(".g.cs", StringComparison.Ordinal) || !File.Exists(file))
        {
            return null;
        }

        var assembly = DiagnosticMethodInfo.Create(frame)?.DeclaringAssemblyName?.Split(',')[0];
        var isOurs = Array.Exists(OurAssemblies, part => assembly == $"CommandRunner.{part}");
        if (assembly != FolderAssembly && (isOurs || !isBug))
        {
            return null;
        }

        var relative = Path.GetRelativePath(Environment.CurrentDirectory, file);
        return $"{(relative.StartsWith("..", StringComparison.Ordinal) ? file : relative)}:{frame.GetFileLineNumber()}";
    }
}
