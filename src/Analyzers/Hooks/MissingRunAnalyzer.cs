namespace CommandRunner.Analyzers;

/// <summary>Finds commands that offer Execute and have nothing to run.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MissingRunAnalyzer() : DocumentAnalyzer(Rules.NoRun)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers)
        {
            if (command is { Run: null, Header: { IsBase: false, DisableExecuteButton: false } } && command.Type.HasSoundName() && !IsExplainedElsewhere(command, document))
            {
                document.Report(Rules.NoRun, command.Header.ClassLocation(), command.Type.Name);
            }
        }
    }

    /// <summary>A misspelled <c>Run</c>, or one that a faulty base fails to hand down, is one mistake with a message of its own.</summary>
    private static bool IsExplainedElsewhere(CommandInfo command, DocumentScope document) =>
        !document.Project.IsFullyKnown(command)
        || document.Project.BasesOf(command, document.Token).Prepend(command).Any(level =>
            level.Type.GetMembers(nameof(HookKind.Run)).OfType<IMethodSymbol>().Any()
            || (!document.IsTurnedOff(Rules.HookTypo)
                && HookTypos.In(level, _ => true, document).Any(typo => typo.Advice is { Meant: nameof(HookKind.Run), IsByName: true })));
}
