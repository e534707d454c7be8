namespace CommandRunner.Analyzers;

/// <summary>Finds the edits that a recorded hook makes and undo will not revert.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MissedUndoAnalyzer() : DocumentAnalyzer(Rules.MissedUndo)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers.Where(Records))
        {
            var edits = EditWalk.In(command, document.Project, document.Token);
            if (edits.Count > 0 && IsRecordedByAnyHeir(command, document))
            {
                foreach (var edit in edits)
                {
                    document.Report(Rules.MissedUndo, edit.Site.GetLocation(), Subject(edit), Cause(edit), Remedy(edit, document));
                }
            }
        }
    }

    private static bool Records(CommandInfo command) => command.Header.Attribute.Option("AutoRecordChanges", true);

    /// <summary>A base's flags are not inherited, so its heirs decide, where it has some.</summary>
    private static bool IsRecordedByAnyHeir(CommandInfo command, DocumentScope document) =>
        !command.Header.IsBase || document.Project.CommandsUnder(command.Type, document.Token).DefaultIfEmpty(command).Any(Records);

    private static string Subject(MissedEdit edit) => edit.Member switch
    {
        null => "this collection",
        IPropertySymbol { IsIndexer: true } indexer => $"an item of '{indexer.ContainingType.Name}'",
        var member => $"'{member.ContainingType.Name}.{member.Name}'",
    };

    private static string Cause(MissedEdit edit) => edit.Kind switch
    {
        MissedKind.Field => "it is a field",
        MissedKind.AutoProperty => "it is a plain auto-property",
        MissedKind.Setter => "its setter records nothing",
        MissedKind.LibraryProperty => $"'{edit.Member!.ContainingAssembly.Name}' does not record it",
        _ => $"a '{Display.Of(edit.Type.WithNullableAnnotation(NullableAnnotation.None))}' records nothing",
    };

    private static string Remedy(MissedEdit edit, DocumentScope document)
    {
        var isOwn = edit.Member is { } member && document.Project.Owns(member);
        return edit.Kind switch
        {
            MissedKind.Collection when isOwn && edit.UndoableCollection is { } undoable => $"Make it an {undoable}, or record the change with UndoScope.Record",
            MissedKind.Collection => "Record the change with UndoScope.Record",
            MissedKind.Field when Storage.IsUndoable(edit.Member!) => "Assign the property that is generated for it",
            MissedKind.Field or MissedKind.AutoProperty when isOwn => "Make it an [Undoable] property, or use UndoScope.Set",
            MissedKind.Setter => "Call UndoScope.Record in the setter, or use UndoScope.Set",
            _ => "Use UndoScope.Set",
        };
    }
}
