namespace CommandRunner.Analyzers;

/// <summary>Finds what is written on an argument and has no effect, so that nothing is ignored in silence.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnobeyedAnalyzer() : DocumentAnalyzer(Rules.NotObeyed, Rules.NothingToInherit)
{
    private const string RemoveIt = "Remove it";

    private static readonly string[] CommandLineOptions = [nameof(Placement.Short), nameof(Placement.Position)];
    private static readonly string[] UnreadDisplayOptions = ["ShortName", "AutoGenerateField", "AutoGenerateFilter"];

    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers)
        {
            foreach (var argument in command.Declared.Where(argument => argument.Fault == ArgumentFault.None && document.Declares(argument.Member)))
            {
                var own = Annotations.OwnOf(argument.Member).ToList();
                var found = argument.Attribute is null
                    ? InOverride(own)
                    : InAttribute(argument).Concat(own.SelectMany(annotation => InAnnotation(annotation, argument, command, document)));
                foreach (var unobeyed in found)
                {
                    Report(unobeyed, argument, document);
                }

                CheckInheritedSummary(argument, document);
            }
        }
    }

    private static void Report(Unobeyed unobeyed, ArgumentInfo argument, DocumentScope document)
    {
        var (attribute, option, reason, remedy) = unobeyed;
        var location = option is null ? attribute.NameLocation() : attribute.OptionSyntax(option)?.GetLocation() ?? Location.None;
        var name = attribute.AttributeClass!.Name;
        var subject = option ?? $"[{(name.EndsWith("Attribute", StringComparison.Ordinal) ? name[..^"Attribute".Length] : name)}]";
        document.Report(Rules.NotObeyed, location, subject, argument.Name, reason, remedy);
    }

    private static IEnumerable<Unobeyed> InOverride(List<AttributeData> annotations) => annotations
        .Where(annotation =>
            Annotations.IsValidation(annotation) || annotation.AttributeClass!.Name is "DisplayAttribute" or "DescriptionAttribute" or "DisplayNameAttribute")
        .Select(annotation => new Unobeyed(annotation, null, "this override takes all but its default from the base", "Repeat the argument's attribute here"));

    private static IEnumerable<Unobeyed> InAttribute(ArgumentInfo argument)
    {
        var attribute = argument.Attribute!;
        if (argument.Dropdown is { AllowCustom: false } && attribute.Option(nameof(DropdownInfo.AllowCustom), false))
        {
            yield return new(attribute, nameof(DropdownInfo.AllowCustom), "only text and numbers can have values outside the options", RemoveIt);
        }

        foreach (var option in CommandLineOptions.Where(option => !argument.IsInput && attribute.Option(option) is not null))
        {
            yield return new(attribute, option, "a command line gives it no value", RemoveIt);
        }
    }

    private static IEnumerable<Unobeyed> InAnnotation(AttributeData annotation, ArgumentInfo argument, CommandInfo command, DocumentScope document)
    {
        if (Annotations.IsValidation(annotation))
        {
            return argument.Kind == ArgumentKind.Button
                ? [new(annotation, null, "a button has no value", RemoveIt)]
                : argument.Unobeyed.Where(unobeyed => unobeyed.Attribute == annotation);
        }

        return annotation.AttributeClass!.Name switch
        {
            "DisplayAttribute" => InDisplay(annotation, argument),
            "DefaultValueAttribute" when !IsTheDefault(annotation, argument, command, document) =>
                [new(annotation, null, "the default is the value that the property starts with", "Write the value as an initializer")],
            "TypeConverterAttribute" => [new(annotation, null, "converters are not called", "Name static methods in Parse and Format")],
            _ => [],
        };
    }

    private static IEnumerable<Unobeyed> InDisplay(AttributeData display, ArgumentInfo argument)
    {
        if (display.Option("ResourceType") is not null)
        {
            yield return new(display, "ResourceType", "resources are not read, so its texts are passed by", "Write the texts themselves");
        }

        if (display.Option("Prompt") is not null
            && argument.Kind is not (ArgumentKind.String or ArgumentKind.Paragraph or ArgumentKind.Output or ArgumentKind.Path or ArgumentKind.Number))
        {
            yield return new(display, "Prompt", "its control has no field to show it in", RemoveIt);
        }

        foreach (var option in UnreadDisplayOptions.Where(option => display.Option(option) is not null))
        {
            yield return new(display, option, "no host reads it", RemoveIt);
        }
    }

    /// <summary>The annotation often repeats the initializer, for a designer's sake. Only one that is known to differ misleads.</summary>
    private static bool IsTheDefault(AttributeData annotation, ArgumentInfo argument, CommandInfo command, DocumentScope document)
    {
        if (argument.Type is null || annotation.ConstructorArguments is not [{ Kind: TypedConstantKind.Primitive or TypedConstantKind.Enum } claimed])
        {
            return argument.Type is null || ConstantDefault.Of(argument, command, document) is not { IsWritten: false };
        }

        return ConstantDefault.Of(argument, command, document) is not { } actual || ConstantDefault.AreEqual(actual.Value, claimed.Value, argument.ItemType!);
    }

    private static void CheckInheritedSummary(ArgumentInfo argument, DocumentScope document)
    {
        if (argument is { Description: "", Attribute: { } attribute } && attribute.Option("Description") is null
            && Descriptions.Inheriting(argument.Member) is not null)
        {
            document.Report(Rules.NothingToInherit, argument.Member.NameLocation(), argument.Name);
        }
    }
}
