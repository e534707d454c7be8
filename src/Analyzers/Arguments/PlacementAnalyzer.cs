namespace CommandRunner.Analyzers;

/// <summary>Checks what an argument says about other arguments: its letter and position among theirs, and when it is shown.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PlacementAnalyzer() : DocumentAnalyzer(Rules.BadShortOrPosition, Rules.BadNamedMember)
{
    private const string Short = nameof(Placement.Short);
    private const string Position = nameof(Placement.Position);

    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers)
        {
            // A clash is reported on the later of the two, which is never the base's.
            var earlier =
                command.Arguments.Where(argument => argument.IsInput && (!argument.Owner.IsSame(command.Type) || argument.Overridden is not null)).ToList();
            foreach (var argument in command.Declared.Where(argument => argument is { Fault: ArgumentFault.None, Attribute: not null }))
            {
                CheckCondition(argument, command, document);
                if (argument.IsInput)
                {
                    Report(argument, Short, ExplainShort(argument, earlier), document);
                    Report(argument, Position, ExplainPosition(argument, earlier), document);
                    earlier.Add(argument);
                }
            }
        }
    }

    private static void Report(ArgumentInfo argument, string option, (string Problem, string Remedy)? explained, DocumentScope document)
    {
        if (explained is var (problem, remedy) && argument.Attribute!.OptionSyntax(option) is { } written)
        {
            document.Report(Rules.BadShortOrPosition, written.GetLocation(), option, argument.Name, problem, remedy);
        }
    }

    private static (string, string)? ExplainShort(ArgumentInfo argument, List<ArgumentInfo> earlier)
    {
        if (argument.Placement.Short is not { } letter)
        {
            return ("it is no letter from a to z", "Use one, in either case");
        }

        return earlier.Find(other => other.Placement.Short == letter) is { } rival ? ($"'{rival.Name}' has -{letter} too", "Choose another letter") : null;
    }

    private static (string, string)? ExplainPosition(ArgumentInfo argument, List<ArgumentInfo> earlier)
    {
        const string ListsGoLast = "Give the list the highest position";
        if (argument.Placement.Position is not { } position)
        {
            return ("it is negative", "Count from 0");
        }

        if (earlier.Find(other => other.Placement.Position == position) is { } rival)
        {
            return ($"'{rival.Name}' has position {position} too", "Give each operand its own");
        }

        if (earlier.Find(other => other.IsList && other.Placement.Position < position) is { } list)
        {
            return ($"the list '{list.Name}' comes before it, and takes all the remaining operands", ListsGoLast);
        }

        return argument.IsList && earlier.Find(other => other.Placement.Position > position) is { } follower
            ? ($"a list takes all the remaining operands, and '{follower.Name}' comes after it", ListsGoLast)
            : null;
    }

    private static void CheckCondition(ArgumentInfo argument, CommandInfo command, DocumentScope document)
    {
        const string Option = nameof(Placement.VisibleWhen);
        if (argument.Placement.VisibleWhen is not { } name || command.HasSoundCondition(argument) || !document.Project.IsFullyKnown(command)
            || argument.Attribute!.OptionExpression(Option) is not { } written || document.HasUnresolvedName(written))
        {
            return;
        }

        // A faulty argument has its own message.
        if (!command.Arguments.Any(other => other.Name == name && other.Fault != ArgumentFault.None))
        {
            var method = name == argument.Name ? "IsShown" : name;
            var remedy = $"Name another argument that is a bool, or a method 'static bool {method}(ArgumentResult args)' of this class";
            document.Report(Rules.BadNamedMember, written.GetLocation(), Option, argument.Name, $"'{name}' cannot say when it is shown", remedy);
        }
    }
}
