using System.Collections;
using System.Globalization;

namespace CommandRunner.Testing;

/// <summary>Writes a sample as C#, to be pasted into a test of its own.</summary>
internal static class CSharpText
{
    public static string Record(CommandDefinition command, Dictionary<string, object?> values, Runner runner)
    {
        var current = runner.GetArguments(command);
        var assignments = command.Schema.Arguments.Where(argument => argument.IsInput)
            .Select(argument => (Schema: argument, Value: values.TryGetValue(argument.Name, out var value) ? value : current[argument.Name]))
            .Select(input => $"{input.Schema.Name} = {Value(input.Value, input.Schema, runner)}")
            .ToList();
        var record = NameOf(command.GetType().GetGenericArguments()[0]);
        return assignments.Count == 0 ? $"new {record}()" : $"new {record} {{ {string.Join(", ", assignments)} }}";
    }

    public static string Quote(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    public static string Escape(char letter) => letter switch
    {
        '"' or '\\' => $"\\{letter}",
        '\n' => "\\n",
        '\r' => "\\r",
        '\t' => "\\t",
        _ => char.IsControl(letter) || letter is '\u2028' or '\u2029' ? $"\\u{(int)letter:X4}" : letter.ToString(),
    };

    private static string Value(object? value, ArgumentSchema argument, Runner runner) => value switch
    {
        null => "null",
        IEnumerable items when argument.Item is { } item => $"[{string.Join(", ", items.Cast<object?>().Select(each => Value(each, item, runner)))}]",
        _ when argument.Kind == ArgumentKind.Instance => Instance(value, argument, runner),
        _ when argument.Parts is { } parts =>
            $"new {NameOf(value.GetType())}({string.Join(", ", parts.Select(part => Literal(value.GetType().GetField(part)?.GetValue(value))))})",
        _ => Literal(value),
    };

    private static string Instance(object value, ArgumentSchema argument, Runner runner)
    {
        var index = runner.Selection.ToList().FindIndex(selected => ReferenceEquals(selected, value));
        return index >= 0 ? $"({NameOf(argument.Type)})runner.Selection[{index}]" : $"/* {runner.Workspace.GetPath(value)} */";
    }

    private static string Literal(object? value) => value switch
    {
        null => "null",
        string text => Quote(text),
        char letter => letter == '\'' ? @"'\''" : $"'{Escape(letter)}'",
        bool flag => flag ? "true" : "false",
        Enum member => EnumLiteral(member),
        float number => WithSuffix(number.ToString("R", CultureInfo.InvariantCulture), "f"),
        double number => WithSuffix(number.ToString("R", CultureInfo.InvariantCulture), ""),
        decimal => WithSuffix(Invariant(value), "m"),
        Uri address => $"new Uri({Quote(address.OriginalString)}{(address.IsAbsoluteUri ? "" : ", UriKind.Relative")})",
        FileSystemInfo path => $"new {path.GetType().Name}({Quote(path.ToString())})",
        _ when value.GetType().IsPrimitive => Invariant(value),
        _ => $"{NameOf(value.GetType())}.Parse({Quote(Invariant(value))})",
    };

    /// <summary>A short whole number converts by itself.</summary>
    private static string WithSuffix(string digits, string suffix) =>
        int.TryParse(digits, NumberStyles.Integer, CultureInfo.InvariantCulture, out _) ? digits : digits + suffix;

    private static string EnumLiteral(Enum value)
    {
        var (type, text) = (NameOf(value.GetType()), value.ToString());
        return char.IsDigit(text[0]) || text[0] == '-' ? $"({type})({text})" : string.Join(" | ", text.Split(',').Select(member => $"{type}.{member.Trim()}"));
    }

    private static string Invariant(object value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static string NameOf(Type type) => type.DeclaringType is { } outer ? $"{NameOf(outer)}.{type.Name}" : type.Name;
}
