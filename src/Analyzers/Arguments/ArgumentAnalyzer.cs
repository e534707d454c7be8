namespace CommandRunner.Analyzers;

/// <summary>Explains why a property's declaration keeps it from being an argument.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ArgumentAnalyzer() : DocumentAnalyzer(Rules.ReservedName, Rules.KindDoesNotFit, Rules.BadProperty, Rules.AmbiguousArguments)
{
    /// <summary>The attribute as it is written, before <c>[Argument]</c> is given a kind.</summary>
    internal static string AttributeName(ArgumentInfo argument) => ArgumentKinds.AttributeName(WrittenKind(argument));

    private protected override void Analyze(DocumentScope document)
    {
        foreach (var command in document.CommandsWithMembers)
        {
            foreach (var argument in command.Declared)
            {
                Check(argument, command, document);
            }
        }
    }

    private static ArgumentKind WrittenKind(ArgumentInfo argument) => argument.Attribute is { } attribute ? ArgumentKinds.Of(attribute)!.Value : argument.Kind;

    private static void Check(ArgumentInfo argument, CommandInfo command, DocumentScope document)
    {
        var member = argument.Member;
        switch (argument.Fault)
        {
            case ArgumentFault.ReservedName when !member.IsSame(command.FaultySymbol):
                var rival = Hooks.LifecycleKind(argument.Name) is null ? "a member of the generated code" : "the hook of that name";
                document.Report(Rules.ReservedName, member.NameLocation(), argument.Name, rival);
                break;
            case ArgumentFault.HiddenType:
                ReportType(argument, member.TypeLocation(), "the generated record cannot show a private, protected or file-local type", "Make the type internal or public", [], document);
                break;
            case ArgumentFault.KindDoesNotFit:
                ReportKind(argument, (IPropertySymbol)member, document);
                break;
            case ArgumentFault.NameDiffersOnlyInCase:
                var other = command.Arguments.First(other => other.Name != argument.Name && other.Name.Equals(argument.Name, StringComparison.OrdinalIgnoreCase));
                document.Report(Rules.AmbiguousArguments, member.NameLocation(), other.Name, argument.Name, "differ only in case");
                break;
            case ArgumentFault.None when argument is { IsInput: true, Overridden: null, Hidden: null }:
                CheckFlag(argument, command, document);
                break;
            default:
                if (ExplainProperty(argument) is var (location, problem, remedy))
                {
                    document.Report(Rules.BadProperty, location ?? member.NameLocation(), argument.Name, problem, remedy);
                }

                break;
        }
    }

    private static void CheckFlag(ArgumentInfo argument, CommandInfo command, DocumentScope document)
    {
        var flag = KebabCase.Of(argument.Name);
        var earlier = command.Arguments.Where(other => !other.Owner.IsSame(command.Type)).Concat(command.Declared.TakeWhile(other => other.Name != argument.Name));
        if (earlier.FirstOrDefault(other => other is { IsInput: true, Fault: ArgumentFault.None } && KebabCase.Of(other.Name) == flag) is { } rival)
        {
            document.Report(Rules.AmbiguousArguments, argument.Member.NameLocation(), rival.Name, argument.Name, $"both give the command-line flag --{flag}");
        }
    }

    private static (Location? Location, string Problem, string Remedy)? ExplainProperty(ArgumentInfo argument) => argument.Fault switch
    {
        ArgumentFault.Static => (null, "it is static", "Remove 'static'"),
        ArgumentFault.Indexer => (null, "it is an indexer", "Remove the attribute"),
        ArgumentFault.ExplicitInterface => (null, "it implements an interface explicitly", "Move the attribute to an ordinary property"),
        ArgumentFault.NoSetter => (null, "it has no setter", "Add 'init' or 'set'"),
        ArgumentFault.NoGetter => (null, "it has no getter", "Add 'get'"),
        ArgumentFault.TwoKinds => (
            argument.Member.GetAttributes().First(other => ArgumentKinds.Of(other) is { } kind and not ArgumentKind.Button && kind != WrittenKind(argument)).NameLocation(),
            "it has two argument attributes",
            "Keep one"),
        _ => null,
    };

    private static void ReportKind(ArgumentInfo argument, IPropertySymbol property, DocumentScope document)
    {
        var location = argument.Attribute!.NameLocation();
        if (argument.Type!.Reach == Reach.Unusable)
        {
            ReportType(argument, location, "no record can hold a pointer, a ref struct or a static class", "Use another type", [], document);
        }
        else if (argument is { IsMultiple: true, IsList: false })
        {
            var remedy = $"Make the type '{Display.Of(property.Type.WithNullableAnnotation(NullableAnnotation.None))}[]', or remove Multiple";
            ReportType(argument, location, "with Multiple = true it needs a list", remedy, [], document);
        }
        else if (argument is { Kind: ArgumentKind.Instance, IsList: false } && !property.Type.IsValueType)
        {
            ReportType(argument, location, "it is null until an object is captured", "Make the type nullable, or the property 'required'", [argument.Kind], document);
        }
        else
        {
            var item = ListTypes.ItemOf(property.Type) ?? property.Type;
            var fitting = FittingKinds(item, document);
            ReportType(argument, location, $"it needs {Needs(WrittenKind(argument))}", Remedy(item, fitting), fitting, document);
        }
    }

    private static string Remedy(ITypeSymbol item, ArgumentKind[] fitting)
    {
        const string NameMethods = "name two static methods in [Argument(Parse = ..., Format = ...)]";
        return fitting switch
        {
            _ when IsCollection(item) => $"Use an array, List<T>, IReadOnlyList<T> or ImmutableArray<T> of single values, or {NameMethods}",
            [ArgumentKind.Instance] => $"Use [InstanceArgument] for a selected object, or {NameMethods}",
            [var best, ..] => $"Use [{ArgumentKinds.AttributeName(best)}], or change the type",
            _ => $"Change the type, or {NameMethods}",
        };
    }

    private static bool IsCollection(ITypeSymbol type) =>
        type.SpecialType != SpecialType.System_String && type.AllInterfaces.Any(face => face.SpecialType == SpecialType.System_Collections_IEnumerable);

    private static void ReportType(ArgumentInfo argument, Location location, string problem, string remedy, ArgumentKind[] fitting, DocumentScope document) =>
        document.Suggest(Rules.KindDoesNotFit, location, fitting.Select(ArgumentKinds.AttributeName), AttributeName(argument), argument.Name, Display.Of(argument.Type!.Symbol), problem, remedy);

    private static ArgumentKind[] FittingKinds(ITypeSymbol type, DocumentScope document) => ArgumentKinds.ShapeOf(type, document.Compilation.Assembly) switch
    {
        ValueShape.Text => [ArgumentKind.String, ArgumentKind.Paragraph],
        ValueShape.Number => [ArgumentKind.Number, ArgumentKind.Slider],
        ValueShape.Boolean => [ArgumentKind.Boolean, ArgumentKind.Switch],
        ValueShape.Color => [ArgumentKind.Color],
        ValueShape.Enum => [ArgumentKind.Dropdown],
        ValueShape.Uri or ValueShape.Parsable or ValueShape.TryParse or ValueShape.Vector => [ArgumentKind.Inferred],
        ValueShape.File or ValueShape.Folder => [ArgumentKind.Path],
        _ => type.IsValueType ? [] : [ArgumentKind.Instance],
    };

    private static string Needs(ArgumentKind kind) => kind switch
    {
        ArgumentKind.Number or ArgumentKind.Slider => "a built-in number type",
        ArgumentKind.Boolean or ArgumentKind.Switch => "a bool",
        ArgumentKind.Color or ArgumentKind.ColorPicker => "a Color3",
        ArgumentKind.Instance => "a reference type",
        ArgumentKind.Inferred => "a number, bool, enum, Color3, string, path, vector, IParsable<T> or type with a static TryParse, or a list of one of these",
        ArgumentKind.Path => "a FileInfo or a DirectoryInfo",
        ArgumentKind.String => "a string, or a type that is parsed from one",
        _ => "a string",
    };
}
