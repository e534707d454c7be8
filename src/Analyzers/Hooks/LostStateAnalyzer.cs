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
            if (state.Count > 0)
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
            document.Report(Rules.LostState, shown.Syntax.GetLocation(), member.Name, (write ?? writes[0]).Hook, $"'{(read ?? reads[0]).Hook}'");
        }
        else if (instances.Select(instance => LeftForNextCall(member, instance)).FirstOrDefault(left => left is not null && IsOwn(left)) is { } left)
        {
            document.Report(Rules.LostState, left.Syntax.GetLocation(), member.Name, left.Hook, "its next call");
        }
    }

    /// <summary>A write that makes sense only if the same hook finds the value again.</summary>
    private static FieldUses.Use? LeftForNextCall(ISymbol member, FieldUses instance)
    {
        var reads = instance.Reads.FindAll(use => use.Member.IsSame(member));
        var writes = instance.Writes.Concat(reads.Where(read => read.Reference.IsWritten())).Where(use => use.Member.IsSame(member)).ToList();
        if (reads.Count == 0 || instance.PassesItself
            || !writes.TrueForAll(write => write.IsInHookItself && !write.IsRepeatable && write.Reference.IsWritten()))
        {
            return null;
        }

        if (writes is [var only] && CountsOrToggles(only, reads))
        {
            return only;
        }

        var isReadFirst = reads.Exists(read => writes.TrueForAll(write => !read.MayFollow(write)));
        return isReadFirst ? writes.Find(write => !IsCleanUp(write) && !reads.Exists(read => read.MayFollow(write))) : null;
    }

    /// <summary>Once for each call, and from a start that is always the same, this gives one value for ever.</summary>
    private static bool CountsOrToggles(FieldUses.Use write, List<FieldUses.Use> reads)
    {
        var change = write.Reference.Parent!;
        var isRun = Hooks.LifecycleKind(write.Hook)?.IsPartOfRun() == true;
        var dependsOnItself = change switch
        {
            IIncrementOrDecrementOperation => true,
            ICompoundAssignmentOperation => !isRun,
            ISimpleAssignmentOperation { Value: var value } => (!isRun || value is IUnaryOperation) && reads.Exists(read => value.Syntax.Contains(read.Syntax)),
            _ => false,
        };
        var isPlainValue = write.Reference.Type is { IsValueType: true };
        return dependsOnItself && isPlainValue && !Guards.Around(change).Any();
    }

    private static bool IsCleanUp(FieldUses.Use write) =>
        write.Reference.Parent is IAssignmentOperation { Value: var value } && (value.IsNull() || value.Unwrapped() is IDefaultValueOperation);
}
