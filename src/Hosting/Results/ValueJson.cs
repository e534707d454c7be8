using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CommandRunner.Hosting;

/// <summary>What a command returned, as JSON. Whatever has no JSON form, or leads back to itself, is written as its text.</summary>
internal sealed class ValueJson(CommandWorkspace? workspace)
{
    private const int MostDepth = 8;

    private readonly HashSet<object> _ancestors = new(ReferenceEqualityComparer.Instance);
    private int _items;

    public static JsonNode? Of(object? value, CommandWorkspace? workspace) => new ValueJson(workspace).Convert(value);

    private JsonNode? Convert(object? value) => ++_items > ValueText.MostItems + 1 ? throw ValueText.TooMany() : value switch
    {
        null => null,
        bool flag => flag,
        JsonNode node => node.DeepClone(),
        JsonElement element => JsonNode.Parse(element.GetRawText()),
        byte[] bytes => System.Convert.ToBase64String(bytes),
        sbyte or byte or short or ushort or int or uint or long or ulong or nint or nuint or Int128 or UInt128 or decimal or System.Numerics.BigInteger => Number(value),
        double or float or Half when double.IsFinite(value is Half half ? (double)half : value is float single ? single : (double)value) => Number(value),
        string or char or Color3 or Enum or Uri or IFormattable or FileSystemInfo or MemberInfo or Delegate => Text(value),
        _ when workspace?.GetReference(value) is not null || _ancestors.Count >= MostDepth || !_ancestors.Add(value) => Text(value),
        _ => Nested(value),
    };

    private JsonNode? Number(object value) => JsonNode.Parse(ValueText.Of(value, workspace));

    private JsonNode Text(object value) => ValueText.Of(value, workspace);

    private JsonNode Nested(object value)
    {
        var node = value switch
        {
            IDictionary map => ObjectOf(map.Keys.Cast<object>().Select(key => (ValueText.Of(key, workspace), map[key]))),
            IEnumerable items => new JsonArray([.. items.Cast<object?>().Select(Convert)]),
            ITuple tuple => new JsonArray([.. Enumerable.Range(0, tuple.Length).Select(index => Convert(tuple[index]))]),
            _ => JsonSerializer.IsReflectionEnabledByDefault && MembersOf(value) is [_, ..] members ? ObjectOf(members) : Text(value),
        };
        _ancestors.Remove(value);
        return node;
    }

    private JsonObject ObjectOf(IEnumerable<(string Name, object? Value)> members)
    {
        var node = new JsonObject();
        foreach (var (name, value) in members)
        {
            node[name] = Convert(value);
        }

        return node;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Reached only where reflection for JSON is on, which trimming turns off.")]
    private static (string, object?)[] MembersOf(object value)
    {
        const BindingFlags Visible = BindingFlags.Public | BindingFlags.Instance;
        List<(string, object?)> members = [.. value.GetType().GetFields(Visible).Select(member => (member.Name, member.GetValue(value)))];
        foreach (var property in value.GetType().GetProperties(Visible).Where(property => property.GetGetMethod()?.GetParameters() is [] && !property.PropertyType.IsByRefLike))
        {
            try
            {
                members.Add((property.Name, property.GetValue(value)));
            }
            catch (TargetInvocationException)
            {
                // A property that cannot be read now is no reason to fail a run that succeeded.
            }
        }

        return [.. members];
    }
}
