using CommandRunner.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Parsing;

/// <summary>Writes the expressions that tell the runtime how a type is read and written, and how a list of it is made.</summary>
internal static class FormParser
{
    private const string Forms = Code.Services + "ValueForms.";

    /// <summary>The form of one value: the argument's own, or an item of its list.</summary>
    public static string Of(ArgumentInfo argument, TypeUse type)
    {
        var bare = TypeNames.Bare(type);
        var form = Forms + argument.Shape switch
        {
            ValueShape.Number or ValueShape.Opaque => $"{argument.Shape}<{bare}>()",
            ValueShape.Parsable when ParserForOldLanguage(argument, type) is { } method => $"Parsable<{bare}>({Parser(method, bare)})",
            ValueShape.Parsable => $"Parsable<{bare}>({Code.Plumbing}{Code.ParseMethod})",
            ValueShape.TryParse => $"Parsable<{bare}>({Parser(argument.TextMethods!.Parse!, bare)})",
            ValueShape.Custom => $"Custom<{bare}>({Parser(argument.TextMethods!.Parse!, bare)}, {Formatter(argument.TextMethods.Format)})",
            ValueShape.Enum => EnumForm(type.Symbol.Underlying(), bare),
            ValueShape.Vector => VectorForm(VectorTypes.PartsOf(type.Symbol.Underlying())!, bare),
            _ => $"{argument.Shape}()",
        };
        return type.Symbol.IsNullableValue() && type.RecordOwner is null ? $"{Forms}Nullable({form})"
            : ArgumentKinds.AllowsNull(type.Symbol) && !TypeNames.IsOblivious(type.Symbol) ? $"{form}!"
            : form;
    }

    /// <summary>Only C# 11 can call a type's <c>TryParse</c> through <c>IParsable</c>. Before that, the public method serves.</summary>
    public static IMethodSymbol? ParserForOldLanguage(ArgumentInfo argument, TypeUse type)
    {
        var options = argument.Member.Locations.FirstOrDefault()?.SourceTree?.Options;
        var isOld = options is CSharpParseOptions { LanguageVersion: < NewerSyntax.CSharp11 };
        return isOld ? TextMethods.TryParseOf(type.Symbol.Underlying(), caller: null) : null;
    }

    /// <summary>A list of this type, made from an array of its items.</summary>
    public static string ListOf(ITypeSymbol list, string item, string array) => ListTypes.StoreOf(list) switch
    {
        ListStore.List => $"new global::System.Collections.Generic.List<{item}>({array})",
        ListStore.ImmutableArray => $"global::System.Collections.Immutable.ImmutableArray.CreateRange<{item}>({array})",
        _ => array,
    };

    private static string EnumForm(ITypeSymbol type, string name)
    {
        var members = DropdownInfo.EnumMembers(type).Select(member => $"new({Code.Literal(member.Name)}, {Constants.Member(member)})");
        var isFlags = type.FindAttribute("System", "FlagsAttribute") is not null;
        return $"Enum<{name}>(isFlags: {Code.Literal(isFlags)}, {Code.Array($"{Code.Runtime}DropdownOption<{name}>", members)})";
    }

    private static string VectorForm(string[] parts, string name)
    {
        var passed = string.Join(", ", parts.Select((_, index) => $"parts[{Code.Literal(index)}]"));
        var taken = string.Join(", ", parts.Select(part => $"vector.{part}"));
        return $"Vector<{name}>({Code.Literal(parts.Length)}, static parts => new {name}({passed}), static vector => new[] {{ {taken} }})";
    }

    private static string Parser(IMethodSymbol method, string type)
    {
        var head = $"static (string text, global::System.IFormatProvider culture, out {type} value) =>";
        var call = $"{Constants.Member(method)}(text{(TextMethods.TakesCulture(method) ? ", culture" : "")}";
        if (TextMethods.HasOutput(method) && !method.Parameters[^1].Type.IsNullableValue())
        {
            return $"{head} {call}, out value!)";
        }

        var parsed = TextMethods.HasOutput(method) ? $"{call}, out {type}? maybe) && maybe" : $"{call})";
        return $"{head} {{ if ({parsed} is {{ }} parsed) {{ value = parsed; return true; }} value = default!; return false; }}";
    }

    private static string Formatter(IMethodSymbol? method)
    {
        if (method is null)
        {
            return "static value => value!.ToString()";
        }

        var culture = TextMethods.TakesCulture(method) ? ", global::System.Globalization.CultureInfo.InvariantCulture" : "";
        return $"static value => {Constants.Member(method)}(value{culture})";
    }
}
