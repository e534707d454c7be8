using CommandRunner.Generators.Model;
using CommandRunner.Reading;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Parsing;

/// <summary>Turns an argument's attribute into the expression that makes its schema.</summary>
internal static class SchemaParser
{
    private const string Forms = Code.Services + "ValueForms.";

    public static SchemaModel Parse(ArgumentInfo argument, string type, INamedTypeSymbol command, Compilation compilation)
    {
        if (!argument.Owner.IsSame(command) || argument.Overridden is not null)
        {
            var describer = argument.Owner.IsSame(command) ? argument.Overridden!.Owner : argument.Owner;
            return new($"{TypeNames.Of(describer)}.{Code.SchemaMethod(argument.Name)}()", default, NeedsParser: false);
        }

        var creation = $"new {Code.Services}ValueSchema<{type}>({Code.Literal(argument.Name)}, {Code.Runtime}ArgumentKind.{argument.Kind}, {Form(argument)})";
        return new(creation, Options(argument, type, compilation).ToEquatableArray(), argument.Shape == ValueShape.Parsable);
    }

    private static string Form(ArgumentInfo argument)
    {
        var type = argument.Type!;
        var bare = TypeNames.Bare(type);
        var form = Forms + argument.Shape switch
        {
            ValueShape.Number or ValueShape.Opaque => $"{argument.Shape}<{bare}>()",
            ValueShape.Parsable => $"Parsable<{bare}>({Code.ParseMethod})",
            ValueShape.Enum => EnumForm(type.Symbol.Underlying(), bare),
            _ => $"{argument.Shape}()",
        };
        return type.Symbol.IsNullableValue() && type.RecordOwner is null ? $"{Forms}Nullable({form})"
            : ArgumentKinds.AllowsNull(type.Symbol) && !TypeNames.IsOblivious(type.Symbol) ? $"{form}!"
            : form;
    }

    private static string EnumForm(ITypeSymbol type, string name)
    {
        var members = DropdownInfo.EnumMembers(type).Select(member => $"new({Code.Literal(member.Name)}, {Constants.Member(member)})");
        return $"Enum<{name}>(isFlags: {Code.Literal(type.FindAttribute("System", "FlagsAttribute") is not null)}, [{string.Join(", ", members)}])";
    }

    private static IEnumerable<string> Options(ArgumentInfo argument, string type, Compilation compilation)
    {
        var attribute = argument.Attribute!;
        var symbol = argument.Type!.Symbol;
        var isCaptured = argument.Kind.IsPicker() && !symbol.IsValueType;
        return new[]
        {
            Text("Description", argument.Description.Length > 0 ? argument.Description : null),
            Flag("IsNullable", ArgumentKinds.AllowsNull(symbol) || isCaptured),
            Text("PlaceholderText", attribute.Option<string?>("PlaceholderText", null)),
            Flag("ClearTextOnFocus", attribute.Option("ClearTextOnFocus", false)),
            Flag("IsEditable", argument.Kind == ArgumentKind.Paragraph && argument.IsInput),
            Flag("Timestamp", attribute.Option("Timestamp", argument.Kind == ArgumentKind.Output)),
            Number("Min", argument.Range?.Min),
            Number("Max", argument.Range?.Max),
            Number("Step", argument.Range?.Step),
            Flag("AllowCustom", argument.Dropdown?.AllowCustom == true),
            argument.Dropdown is { Values: [_, ..] values } ? $"Values = [{string.Join(", ", values.Select(value => Constants.Write(value.Value, value.Type!, symbol)))}]" : null,
            argument.Dropdown?.Source is { } source ? OptionsFrom(source, type) : null,
            Flag("ShowFullPath", attribute.Option("ShowFullPath", false)),
            Text("PickedName", argument.Kind.IsPicker() ? attribute.FirstText() : null),
            argument.Kind.IsPicker() ? MemberReaders.Option(argument.Kind == ArgumentKind.AttributePicker ? "Attributes" : attribute.FirstText()!, compilation) : null,
        }.OfType<string>();
    }

    private static string OptionsFrom(OptionsSource source, string type)
    {
        var call = source.Member is IMethodSymbol method ? method.Parameters.IsEmpty ? "()" : "(props)" : "";
        var options = $"{TypeNames.Of(source.Member.ContainingType)}.{Code.Identifier(source.Member.Name)}{call}";
        var pair = source.IsNamed ? $"((string?)option.Name, ({type})option.Value)" : $"((string?)null, ({type})option)";
        return $"OptionsFrom = static props => global::System.Linq.Enumerable.Select({options}, static option => {pair})";
    }

    private static string? Text(string option, string? value) => value is null ? null : $"{option} = {Code.Literal(value)}";

    private static string? Flag(string option, bool isSet) => isSet ? $"{option} = true" : null;

    private static string? Number(string option, double? value) => value is { } number && !double.IsInfinity(number) ? $"{option} = {Code.Literal(number)}" : null;
}
