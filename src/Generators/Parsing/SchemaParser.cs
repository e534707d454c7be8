using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Parsing;

/// <summary>Turns what is written on an argument into the expression that makes its schema.</summary>
internal sealed class SchemaParser(ArgumentInfo argument, CommandInfo command, Compilation compilation)
{
    private AttributeData Attribute => argument.Attribute!;

    private Limits Limits => argument.Limits;

    /// <summary>The base that hands the schema down, or null if this class describes the argument.</summary>
    private INamedTypeSymbol? Describer => argument.Owner.IsSame(command.Type) ? argument.Overridden?.Owner : argument.Owner;

    private string InheritedSchema => $"{TypeNames.Of(Describer!)}.{Names.SchemaMethod(argument.Name)}()";

    public SchemaModel ParseButton()
    {
        const string Type = Code.Services + "ButtonSchema";
        return Describer is not null
            ? new(Type, InheritedSchema)
            : new(Type, $"new {Type}({Code.Literal(argument.Name)})") { Options = List([Text("Text", argument.ButtonText), .. PlacementOptions()]) };
    }

    public SchemaModel ParseValue()
    {
        var item = argument.IsList ? new TypeUse(argument.ItemType!, argument.Member, compilation) : argument.Type!;
        var itemType = TypeNames.Of(item);
        var valueSchema = $"{Code.Services}ValueSchema<{itemType}>";
        var listSchema = argument.IsList ? $"{Code.Services}ListSchema<{TypeNames.Of(argument.Type!)}, {itemType}>" : null;
        if (Describer is not null)
        {
            return new(listSchema ?? valueSchema, InheritedSchema);
        }

        var creation = $"new {valueSchema}({Code.Literal(argument.Name)}, {Code.Runtime}ArgumentKind.{argument.Kind}, {FormParser.Of(argument, item)})";
        var needsParser = argument.Shape == ValueShape.Parsable && FormParser.ParserForOldLanguage(argument, item) is null;
        var value = new SchemaModel(valueSchema, creation) { NeedsParser = needsParser };
        if (listSchema is null)
        {
            return value with { Options = List([.. PlacementOptions(), .. PresenceOptions(), .. ValueOptions(item.Symbol, itemType)]) };
        }

        var isItemNullable = item.Symbol.IsNullableValue() || item.Symbol is { IsValueType: false, NullableAnnotation: NullableAnnotation.Annotated };
        return new(listSchema, $"static items => {FormParser.ListOf(argument.Type!.Symbol, itemType, "items")}")
        {
            Item = value with { Options = List([Flag("IsNullable", isItemNullable), .. ValueOptions(item.Symbol, itemType)]) },
            Options = List([.. PlacementOptions(), .. PresenceOptions(), .. ListOptions()]),
            NeedsParser = value.NeedsParser,
        };
    }

    private static EquatableArray<string> List(string?[] options) => options.OfType<string>().ToEquatableArray();

    private static string? Text(string option, string? value) => value is null ? null : $"{option} = {Code.Literal(value)}";

    private static string? Flag(string option, bool isSet) => isSet ? $"{option} = true" : null;

    private static string? Number(string option, double? value) =>
        value is { } number && !double.IsInfinity(number) ? $"{option} = {Code.Literal(number)}" : null;

    private static string? Messages(Lengths lengths, params string?[] others)
    {
        var messages = List([Text("MinLength", lengths.Min?.Message), Text("MaxLength", lengths.Max?.Message), .. others]);
        return messages.Count == 0 ? null : $"Messages = new() {{ {string.Join(", ", messages)} }}";
    }

    private static string OptionsFrom(OptionsSource source, string type)
    {
        var call = source.Member is IMethodSymbol method ? method.Parameters.IsEmpty ? "()" : "(props)" : "";
        var pair = source.IsNamed ? $"((string?)option.Name, ({type})option.Value)" : $"((string?)null, ({type})option)";
        return $"OptionsFrom = static props => global::System.Linq.Enumerable.Select({Constants.Member(source.Member)}{call}, static option => {pair})";
    }

    private string?[] PlacementOptions()
    {
        var placement = argument.Placement;
        return
        [
            Text("Description", argument.Description.Length > 0 ? argument.Description : null),
            Text("Label", placement.Label),
            Text("Group", placement.Group),
            Text("VisibleWhen", placement.VisibleWhen is not null && command.HasSoundCondition(argument) ? placement.VisibleWhen : null),
            placement.Condition is { } method ? $"IsShown = static props => {Constants.Member(method)}({Code.Plumbing}{Code.ValuesMethod}(props))" : null,
            argument.IsInput && placement.Short is { } letter ? $"Short = '{letter}'" : null,
            Number("Position", argument.IsInput ? placement.Position : null),
        ];
    }

    private string?[] PresenceOptions()
    {
        var type = argument.Type!.Symbol;
        var isNullable = argument.IsList
            ? ArgumentKinds.AllowsNull(type) && !TypeNames.IsOblivious(type)
            : ArgumentKinds.AllowsNull(type) || (argument.Kind.IsPicker() && !type.IsValueType);
        return [Flag("IsNullable", isNullable && !Limits.NeedsValue), Flag("NeedsValue", Limits.NeedsValue)];
    }

    private string?[] ListOptions() =>
    [
        Flag("Multiple", argument.IsMultiple),
        Number("MinLength", Limits.Items.Min?.Value),
        Number("MaxLength", Limits.Items.Max?.Value),
        Messages(Limits.Items, Text("Required", Limits.RequiredMessage)),
    ];

    private string?[] ValueOptions(ITypeSymbol symbol, string type) =>
        [.. TextOptions(), .. NumberOptions(), .. ChoiceOptions(symbol, type), .. LimitOptions()];

    private string?[] TextOptions() =>
    [
        Text("PlaceholderText", argument.Placeholder),
        Flag("ClearTextOnFocus", Attribute.Option("ClearTextOnFocus", false)),
        Flag("IsEditable", argument.Kind == ArgumentKind.Paragraph && argument.IsInput),
        Flag("Timestamp", Attribute.Option("Timestamp", argument.Kind == ArgumentKind.Output)),
        Flag("MustExist", Attribute.Option("MustExist", false)),
    ];

    private string?[] NumberOptions() => argument.Range is not { } range ? [] :
    [
        Number("Min", range.Min),
        Number("Max", range.Max),
        Number("Step", argument.Kind is ArgumentKind.Number or ArgumentKind.Slider ? range.Step : null),
        Flag("IsMinExclusive", range.IsMinExclusive),
        Flag("IsMaxExclusive", range.IsMaxExclusive),
        Flag("HasFloatBound", range.HasFloatBound),
    ];

    private string?[] ChoiceOptions(ITypeSymbol symbol, string type)
    {
        var listed = argument.Dropdown?.Values.Select(value => Constants.Write(value.Value, value.Type!, symbol)).ToList();
        var picked = argument.Kind.IsPicker() ? Attribute.FirstText() : null;
        return
        [
            Flag("AllowCustom", argument.Dropdown?.AllowCustom == true),
            listed is [_, ..] ? $"Values = {Code.Array(type, listed)}" : null,
            argument.Dropdown?.Source is { } source ? OptionsFrom(source, type) : null,
            Flag("ShowFullPath", Attribute.Option("ShowFullPath", false)),
            Text("PickedName", picked),
            picked is null ? null : MemberReaders.Option(argument.Kind == ArgumentKind.AttributePicker ? "Attributes" : picked, compilation),
        ];
    }

    private string?[] LimitOptions() =>
    [
        Flag("RefusesBlankText", Limits.RefusesBlankText),
        Number("MinLength", Limits.Characters.Min?.Value),
        Number("MaxLength", Limits.Characters.Max?.Value),
        Text("Pattern", Limits.Pattern),
        Limits.Pattern is { } pattern ? $"Matches = {Code.Services}Conditions.Matching({Code.Literal(pattern)}, {Code.Literal(Limits.PatternTimeout)})" : null,
        Messages(
            Limits.Characters,
            Text("Required", argument.IsList ? null : Limits.RequiredMessage),
            Text("Range", Limits.RangeMessage),
            Text("Pattern", Limits.PatternMessage)),
    ];
}
