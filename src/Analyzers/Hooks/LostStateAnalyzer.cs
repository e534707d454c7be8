namespace CommandRunner.Analyzers;

/// <summary>Finds state that one hook leaves on its instance for another, which never sees that instance.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LostStateAnalyzer() : DocumentAnalyzer(Rules.LostState)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers)
        {
            var state = StateOf(command, document.Project).ToList();
            var calls = command.HooksAndButtons().GroupBy(hook => hook.Kind.IsPartOfRun() ? "" : hook.Name).ToList();
            if (state.Count > 0 && calls.Count > 1)
            {
                var instances = calls.ConvertAll(hooks => FieldUses.Of(hooks, command, document));
                state.ForEach(member => Check(member, instances, command, document));
            }
        }
    }

    private static IEnumerable<ISymbol> StateOf(CommandInfo command, ProjectScope project) =>
        command.Type.SelfAndBases().Where(project.Owns).SelectMany(level => level.GetMembers()).OfType<IFieldSymbol>().Where(field => !field.IsStatic)
            .Select(field => field.AssociatedSymbol ?? field)
            .Where(member => !command.Arguments.Any(argument => argument.Name == member.Name));

    private static void Check(ISymbol member, List<FieldUses> instances, CommandInfo command, DocumentScope document)
    {
        bool IsOfMember(FieldUses.Use use) => use.Member.IsSame(member);
        bool IsOwn(FieldUses.Use use) => command.Type.Declarations<SyntaxNode>().Any(part => part.Contains(use.Syntax));

        var writes = instances.Where(instance => !instance.Reads.Exists(IsOfMember)).SelectMany(instance => instance.Writes).Where(IsOfMember).ToList();
        var reads = instances.Where(instance => !instance.Writes.Exists(IsOfMember)).SelectMany(instance => instance.Reads).Where(IsOfMember).ToList();

        // If both are in a base, it is reported there.
        var (write, read) = (writes.Find(IsOwn), reads.Find(IsOwn));
        if (writes.Count > 0 && reads.Count > 0 && (write ?? read) is { } shown)
        {
            document.Report(Rules.LostState, shown.Syntax.GetLocation(), member.Name, (write ?? writes[0]).Hook, (read ?? reads[0]).Hook);
        }
    }
}
