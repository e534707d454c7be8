namespace CommandRunner.Analyzers;

/// <summary>Explains what is wrong inside an argument's attribute.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ArgumentOptionsAnalyzer() : DocumentAnalyzer(Rules.BadRange, Rules.BadOptions, Rules.NothingPicked, Rules.BadNamedMember)
{
    private protected override void Analyze(DocumentScope document)
    {
        foreach (var argument in document.CommandsWithMembers.SelectMany(command => command.Declared))
        {
            if (argument is not { Fault: not ArgumentFault.None, Attribute: { } attribute })
            {
                continue;
            }

            if (argument.Range is { } range)
            {
                ReportRange(argument, range, attribute, document);
            }
            else if (argument.Dropdown is { } dropdown)
            {
                ReportOptions(argument, dropdown, attribute, document);
            }
            else if (argument.Fault == ArgumentFault.TextMethodUnusable)
            {
                ReportTextMethod(argument, argument.FaultyOption!, attribute, document);
            }
            else if (argument.Fault == ArgumentFault.NothingPicked)
            {
                var location = attribute.Values() is [var name, ..] ? name.GetLocation() : attribute.NameLocation();
                document.Report(Rules.NothingPicked, location, argument.Name, argument.Kind == ArgumentKind.AttributePicker ? "attribute" : "property");
            }
        }
    }

    private static void ReportRange(ArgumentInfo argument, NumberRange range, AttributeData attribute, DocumentScope document)
    {
        if (argument.FaultyOption is not { } option)
        {
            return;
        }

        var value = Display.Constant(option == nameof(range.Min) ? range.Min : option == nameof(range.Max) ? range.Max : range.Step);
        var (problem, remedy) = argument.Fault switch
        {
            ArgumentFault.MinAboveMax => ($"Min ({value}) is above Max ({Display.Constant(range.Max)})", "Lower Min, or raise Max"),
            ArgumentFault.StepNotPositive => ($"Step ({value}) is not positive", "Use a step above zero"),
            _ => ($"the type '{Display.Of(argument.ItemType!)}' cannot hold {option} ({value})", $"Change {option}, or the type"),
        };

        // A slider's Min may be the default one, and then Max is what was written.
        var written = attribute.OptionSyntax(option) ?? attribute.OptionSyntax(nameof(range.Max));
        document.Report(Rules.BadRange, written?.GetLocation() ?? attribute.NameLocation(), argument.Name, problem, remedy);
    }

    private static void ReportOptions(ArgumentInfo argument, DropdownInfo dropdown, AttributeData attribute, DocumentScope document)
    {
        var type = Display.Of(argument.ItemType!);
        var value = attribute.Values().ElementAtOrDefault(dropdown.FaultyValue);
        var source = attribute.OptionSyntax(DropdownInfo.OptionsFrom)?.Expression;
        if (source is not null && argument.Fault == ArgumentFault.OptionsFromUnusable && document.HasUnresolvedName(source))
        {
            return;
        }

        (SyntaxNode? Place, string Problem, string Remedy)? explained = argument.Fault switch
        {
            ArgumentFault.OptionsMissing => (null, "has no options", "List them in the attribute, set OptionsFrom, or use an enum that has members"),
            ArgumentFault.OptionsRepeated => (value, $"repeats the option {value}", "Remove the repeat"),
            ArgumentFault.OptionOfWrongType => (value, $"has an option that is no value of type '{type}'", "Change the option, or the type"),
            ArgumentFault.OptionsGivenTwice => (source, "has both listed options and OptionsFrom", "Keep one of the two"),
            ArgumentFault.OptionsFromUnusable => (
                source,
                $"cannot take its options from '{attribute.Option(DropdownInfo.OptionsFrom, "")}'",
                $"Name one static field, property or method, taking nothing or Props, that gives a list of '{type}' or 'DropdownOption<{type}>'"),
            _ => null,
        };
        if (explained is var (place, problem, remedy))
        {
            document.Report(Rules.BadOptions, place?.GetLocation() ?? attribute.NameLocation(), argument.Name, problem, remedy);
        }
    }

    private static void ReportTextMethod(ArgumentInfo argument, string option, AttributeData attribute, DocumentScope document)
    {
        var written = attribute.OptionExpression(option);
        if (written is not null && document.HasUnresolvedName(written))
        {
            return;
        }

        var type = Display.Of(argument.ItemType!.Underlying().WithNullableAnnotation(NullableAnnotation.None));
        var signature = option == nameof(TextMethods.Parse) ? $"static {type} Read(string text)" : $"static string Write({type} value)";
        var problem = written is null ? $"none is named, and '{type}' has none of its own" : $"'{attribute.Option(option, "")}' is no method that fits";
        var location = written?.GetLocation() ?? attribute.NameLocation();
        document.Report(Rules.BadNamedMember, location, option, argument.Name, problem, $"Name a method such as '{signature}'");
    }
}
