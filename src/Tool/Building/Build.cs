namespace CommandRunner.Tool;

/// <summary>What came of compiling a folder. It holds nothing of Roslyn's, so a cached one is used without loading the compiler.</summary>
/// <param name="Image">The assembly; empty if nothing compiled.</param>
/// <param name="Commands">The commands in it, in name order.</param>
/// <param name="Problems">Errors and warnings, by file and position.</param>
/// <param name="LeftOut">The files that are not in it.</param>
/// <param name="Dump">The sources as compiled and the generated ones, if a command has <c>Debug</c> on.</param>
internal sealed record Build(byte[] Image, BuiltCommand[] Commands, Problem[] Problems, LeftOutFile[] LeftOut, DumpedFile[] Dump)
{
    public static Build Empty { get; } = new([], [], [], [], []);

    /// <summary>The assembly beside which its packages lie; empty if it has none.</summary>
    public string Packages { get; init; } = "";

    public Problem[] Errors => Array.FindAll(Problems, problem => problem.IsError);

    /// <summary>"2 errors, 1 warning"; empty if there are neither.</summary>
    public string Tally => string.Join(", ", Problems.CountBy(problem => problem.Severity).OrderBy(count => count.Key, StringComparer.Ordinal).Select(count => Words.Count(count.Value, count.Key)));

    /// <summary>The file of the command that a word names, whether or not it compiled.</summary>
    public string? PathOf(string word) =>
        Array.Find(Commands, command => Words.Match(command.Name, word))?.Path ?? Array.Find(LeftOut, file => Array.Exists(file.Commands, name => Words.Match(name, word)))?.Path;

    /// <summary>Those that another build does not have, wherever its own have moved to.</summary>
    public Problem[] ProblemsSince(Build before) =>
        Array.FindAll(Problems, problem => !Array.Exists(before.Problems, old => (old.Path, old.Id, old.Message) == (problem.Path, problem.Id, problem.Message)));

    public Problem[] ErrorsSince(Build before) => Array.FindAll(ProblemsSince(before), problem => problem.IsError);
}

/// <summary>A runnable command.</summary>
/// <param name="Name">Its name.</param>
/// <param name="TypeName">Its class, as reflection names it.</param>
/// <param name="Path">The file that has its attribute.</param>
/// <param name="IsDebug">Whether it has <c>Debug</c> on.</param>
internal sealed record BuiltCommand(string Name, string TypeName, string Path, bool IsDebug)
{
    public static BuiltCommand[] InOrder(IEnumerable<BuiltCommand> commands) =>
        [.. commands.DistinctBy(command => command.Name, StringComparer.OrdinalIgnoreCase).OrderBy(command => command.Name, StringComparer.OrdinalIgnoreCase)];
}

/// <summary>A file that was not compiled.</summary>
/// <param name="Path">From the folder.</param>
/// <param name="Needs">The file that it cannot do without; empty if it has errors of its own.</param>
/// <param name="Commands">The commands that it declares, as far as can be told.</param>
internal sealed record LeftOutFile(string Path, string Needs, string[] Commands)
{
    public string Reason => Needs.Length == 0 ? "it has errors" : $"it depends on {Needs}";
}

internal sealed record DumpedFile(string Path, string Text);
