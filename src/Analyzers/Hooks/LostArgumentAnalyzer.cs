namespace CommandRunner.Analyzers;

/// <summary>Finds values that a hook assigns to an argument, and that go no further than its instance.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LostArgumentAnalyzer() : DocumentAnalyzer(Rules.LostArgument)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers.Where(command => command.Arguments.Any(CanBeWritten)))
        {
            var hooks = command.HooksAndButtons().Select(hook => (Hook: hook, Uses: FieldUses.Of([hook], command, document))).ToList();
            var writes = hooks.SelectMany(entry => entry.Uses.Writes, (entry, write) => (entry.Hook, Write: write))
                .Where(entry => command.Type.Declarations<SyntaxNode>().Any(part => part.Contains(entry.Write.Syntax)))
                .GroupBy(entry => entry.Write.Syntax);
            foreach (var place in writes)
            {
                var (hook, write) = place.First();
                if (command.Arguments.FirstOrDefault(argument => argument.Name == write.Member.Name && CanBeWritten(argument)) is { } argument
                    && place.All(entry => IsLost(entry.Write, argument, entry.Hook, hooks)) && !IsReadByOthers(write, command, document))
                {
                    document.Report(Rules.LostArgument, write.Syntax.GetLocation(), argument.Name, hook.Name, Remedy(argument));
                }
            }
        }
    }

    private static bool CanBeWritten(ArgumentInfo argument) =>
        argument is { Fault: ArgumentFault.None, Member: IPropertySymbol property }
        && (property.SetMethod is { IsInitOnly: false } || property.Type.Name == "List");

    private static bool IsLost(FieldUses.Use write, ArgumentInfo argument, HookInfo writer, List<(HookInfo Hook, FieldUses Uses)> hooks)
    {
        if (IsHandedOn(write))
        {
            return false;
        }

        var sameInstance =
            hooks.FindAll(other => other.Hook == writer || (writer.Kind.IsPartOfRun() && other.Hook.Kind.IsPartOfRun() && other.Hook.Kind > writer.Kind));

        // A base's hook gets a record that is read from the instance.
        if (sameInstance.Exists(other =>
            other.Uses.PassesItself || (!other.Hook.Owner.IsSame(writer.Owner) && other.Hook.Parameters.Contains(HookParameter.Arguments))))
        {
            return false;
        }

        // Telling the user of a value is no use of it, where the value itself was meant to show in the form.
        var isForForm = !argument.IsInput || !writer.Kind.IsPartOfRun();
        return !sameInstance.SelectMany(other => other.Uses.Reads)
            .Any(read => read.Member.Name == write.Member.Name && read.MayFollow(write) && !(isForForm && IsOnlyTold(read.Reference)));
    }

    /// <summary>The assignment's own value is passed somewhere, or the same method also sets the argument through props.</summary>
    private static bool IsHandedOn(FieldUses.Use write) =>
        write.Reference.Parent?.Ancestors().FirstOrDefault(outer => outer is not IConversionOperation) is IArgumentOperation or IVariableInitializerOperation
        || write.Reference.Root().Descendants().OfType<IInvocationOperation>()
            .Any(call => call.IsOnProps() && call.TargetMethod.Name is "SetArgument" or "SetLabelText" && call.Passed(0)?.ConstantText() == write.Member.Name);

    private static bool IsOnlyTold(IOperation read) => read.Ancestors().OfType<IInvocationOperation>().Any(call =>
        call.TargetMethod.ContainingType.IsRuntime("OutputHandle") || (call.IsOnProps() && call.TargetMethod.Name is "SendNotification" or "ReportProgress"));

    /// <summary>An heir's hooks and a <c>Dispose</c> see the same instance.</summary>
    private static bool IsReadByOthers(FieldUses.Use write, CommandInfo command, DocumentScope document)
    {
        var disposers = command.Type.GetMembers().Where(member => member.Name.StartsWith("Dispose", StringComparison.Ordinal));
        var others = document.Project.CommandsUnder(command.Type, document.Token).Select(heir => (ISymbol)heir.Type).Concat(disposers);
        return others.SelectMany(other => other.Declarations<SyntaxNode>()).SelectMany(code => code.DescendantTokens())
            .Any(word => word.ValueText == write.Member.Name);
    }

    private static string Remedy(ArgumentInfo argument) => argument switch
    {
        { Kind: ArgumentKind.Output } => $"Write to it with props.Output(nameof({argument.Name}))",
        { IsInput: false } => "Show the text with props.SetLabelText",
        _ => "Keep it with props.SetArgument",
    };
}
