using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace CommandRunner.Testing;

/// <summary>Writes an object as a line for each value in it, such as <c>[0].Position.X = 4</c>.</summary>
internal sealed class ObjectLines
{
    private const int Deepest = 64;
    private const int MostLines = 1_000_000;

    private readonly List<string> _lines = [];
    private readonly ConditionalWeakTable<object, string> _paths = new();

    public static IReadOnlyList<string> Of(object? value)
    {
        var writer = new ObjectLines();
        writer.Write("", value, depth: 0);
        if (value is not null && writer._lines.Count == 1 && writer._lines[0] == value.GetType().ToString())
        {
            throw new UndoCheckException($"The snapshot, a {value.GetType().Name}, shows nothing to compare. Return text, or its values.");
        }

        return writer._lines;
    }

    private static bool IsOfBaseLibrary(Type type) => type.Namespace?.Split('.')[0] == "System";

    /// <summary>The base library's own types are known by their text, but for those that only hold other values.</summary>
    private static bool IsSingleValue(object value) =>
        value is string or Enum or Delegate or Color3
        || (IsOfBaseLibrary(value.GetType()) && value is not IEnumerable && !value.GetType().IsGenericType);

    private static string TextOf(object? value) => value switch
    {
        null => "null",
        string text => CSharpText.Quote(text),
        float or double => ((IFormattable)value).ToString("R", CultureInfo.InvariantCulture),
        DateTime or DateTimeOffset => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ => value.ToString() ?? "",
    };

    /// <summary>Undo may put a set's or a dictionary's items back in another order.</summary>
    private static bool IsUnordered(Type type) =>
        type.GetInterfaces().Any(face => face.Name is "ISet`1" or "IDictionary`2" or "IReadOnlyDictionary`2" or nameof(IDictionary));

    /// <summary>A struct is read by its fields, since its properties may make more of its kind without end.</summary>
    private static List<(string Name, Func<object?> Read)> MembersOf(object value)
    {
        var type = value.GetType();
        var fields = type.GetFields(BindingFlags.Instance | BindingFlags.Public | (type.IsValueType ? BindingFlags.NonPublic : 0))
            .Select(field => (field.Name.Split('>')[0].TrimStart('<'), (Func<object?>)(() => field.GetValue(value))));
        var properties = type.GetProperties(BindingFlags.Instance | BindingFlags.Public)
            .Where(property => !type.IsValueType && property.GetMethod is { IsPublic: true } getter && getter.GetParameters().Length == 0)
            .Select(property => (property.Name, (Func<object?>)(() => Read(property, value))));
        return [.. properties, .. fields];
    }

    private static object? Read(PropertyInfo property, object owner)
    {
        try
        {
            return property.GetValue(owner);
        }
        catch (Exception error) when (error is TargetInvocationException or NotSupportedException)
        {
            return $"throws {(error.InnerException ?? error).GetType().Name}";
        }
    }

    private void Write(string path, object? value, int depth)
    {
        if (depth > Deepest || _lines.Count > MostLines)
        {
            throw new UndoCheckException($"The snapshot is over {Deepest} objects deep, or has over {MostLines} values. Return less, or return text.");
        }

        if (value is null || IsSingleValue(value))
        {
            Add(path, TextOf(value));
        }
        else if (_paths.TryGetValue(value, out var earlier))
        {
            Add(path, $"(the same object as {(earlier.Length == 0 ? "the snapshot" : earlier)})");
        }
        else
        {
            // Only a way back to an object that is being written is cut, so that sharing an object is no difference.
            _paths.Add(value, path);
            WriteParts(path, value, depth + 1);
            _paths.Remove(value);
        }
    }

    private void WriteParts(string path, object value, int depth)
    {
        var members = value is IEnumerable && IsOfBaseLibrary(value.GetType()) ? [] : MembersOf(value);
        members.ForEach(member => Write(path.Length == 0 ? member.Name : $"{path}.{member.Name}", member.Read(), depth));
        if (value is IEnumerable items)
        {
            WriteItems(path, items, depth);
        }
        else if (members.Count == 0)
        {
            Add(path, TextOf(value));
        }
    }

    private void WriteItems(string path, IEnumerable items, int depth)
    {
        var isUnordered = IsUnordered(items.GetType());
        var (first, count) = (_lines.Count, 0);
        var written = new List<List<string>>();
        foreach (var item in items)
        {
            var start = _lines.Count;
            Write(isUnordered ? $"{path}[]" : $"{path}[{count}]", item, depth);
            count++;
            if (isUnordered)
            {
                written.Add(_lines.GetRange(start, _lines.Count - start));
            }
        }

        if (isUnordered)
        {
            _lines.RemoveRange(first, _lines.Count - first);
            _lines.AddRange(written.OrderBy(item => string.Join("\n", item), StringComparer.Ordinal).SelectMany(item => item));
        }

        if (count == 0)
        {
            Add(path, "[]");
        }
    }

    private void Add(string path, string text) => _lines.Add(path.Length == 0 ? text : $"{path} = {text}");
}
