using System.Collections;
using System.Globalization;

namespace CommandRunner.Hosting;

/// <summary>What a command returned, as text that is the same under every culture.</summary>
internal static class ValueText
{
    public const int MostItems = 1_000_000;

    /// <summary>One line for a value, or one for each item of a list.</summary>
    public static List<string> LinesOf(object value, CommandWorkspace workspace) =>
        value is string or not IEnumerable || workspace.GetReference(value) is not null ? [Of(value, workspace)] : ItemsOf((IEnumerable)value, workspace);

    public static string Of(object? value, CommandWorkspace? workspace) => value switch
    {
        null => "",
        string text => text,
        bool flag => flag ? "true" : "false",
        _ when !value.GetType().IsValueType && workspace?.GetReference(value) is not null => workspace.GetPath(value),
        IFormattable formattable => formattable.ToString(value is DateTime or DateTimeOffset or DateOnly or TimeOnly ? "O" : null, CultureInfo.InvariantCulture),
        _ => Invariantly(value),
    };

    private static List<string> ItemsOf(IEnumerable items, CommandWorkspace workspace) =>
        items is IDictionary map ? [.. map.Keys.Cast<object>().Select(key => $"{Of(key, workspace)}: {Of(map[key], workspace)}")]
        : items is System.Text.Json.Nodes.JsonNode node ? [node.ToJsonString()]
        : items.Cast<object?>().Take(MostItems + 1).Select(item => Of(item, workspace)).ToList() is { Count: <= MostItems } lines ? lines
        : throw TooMany();

    public static InvalidOperationException TooMany() => new($"The result has more than {MostItems} items, which is the most that can be printed.");

    /// <summary>A record or a tuple writes its numbers in the current culture.</summary>
    private static string Invariantly(object value)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return value.ToString() ?? "";
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
