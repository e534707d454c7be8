using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json.Nodes;
using CommandRunner.Files;

namespace CommandRunner.Hosting;

/// <summary>Describes a workspace's objects with their properties, for a reader that cannot see its tree.</summary>
/// <param name="workspace">Whose objects.</param>
/// <param name="wanted">The only properties to give; with none, all are.</param>
/// <param name="warn">Told of each property that cannot be read, once.</param>
internal sealed class ObjectJson(CommandWorkspace workspace, IReadOnlyList<string> wanted, Action<string> warn)
{
    private readonly HashSet<string> _unreadable = [];

    private delegate bool Reader(object item, string name, out object? value);

    public JsonObject Of(object item)
    {
        var listing = workspace as IPropertyListing;
        var names = wanted.Count > 0 ? wanted : listing?.GetPropertyNames(item) ?? PropertiesOf(item).Select(property => property.Name);
        var described = new JsonObject
        {
            ["path"] = workspace.GetPath(item),
            ["selector"] = workspace.GetReference(item),
            ["kind"] = workspace.GetKind(item),
            ["properties"] = Read(item, names, listing is null ? TryGetAnyProperty : listing.TryShowProperty),
        };
        var attributes = Read(item, wanted.Count > 0 ? wanted : listing?.GetAttributeNames(item) ?? [], workspace.TryGetAttribute);
        if (attributes.Count > 0)
        {
            described["attributes"] = attributes;
        }

        return described;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A property that was trimmed away is only missing from a description.")]
    private static IEnumerable<PropertyInfo> PropertiesOf(object item) => item.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
        .Where(property => property.GetGetMethod()?.GetParameters() is [] && !property.PropertyType.IsByRefLike);

    private bool TryGetAnyProperty(object item, string name, out object? value)
    {
        if (workspace.TryGetProperty(item, name, out value))
        {
            return true;
        }

        var property = PropertiesOf(item).FirstOrDefault(each => each.Name == name);
        value = property?.GetValue(item);
        return property is not null;
    }

    private JsonObject Read(object item, IEnumerable<string> names, Reader read)
    {
        JsonObject values = [];
        foreach (var name in names)
        {
            try
            {
                if (read(item, name, out var value))
                {
                    values[name] = ToJson(value);
                }
            }
            catch (Exception error)
            {
                if (_unreadable.Add(name))
                {
                    warn($"{name} of {workspace.GetPath(item)} cannot be read, and is left out wherever that is so: {error.GetBaseException().Message}");
                }
            }
        }

        return values;
    }

    /// <summary>Nothing is followed, since an object's properties may lead to the whole workspace, or to a sequence with no end.</summary>
    private JsonNode? ToJson(object? value) => value switch
    {
        null or IConvertible => ValueJson.Of(value, workspace),
        byte[] bytes => $"{bytes.Length} bytes",
        ICollection items when workspace.GetReference(value) is null => new JsonArray([.. items.Cast<object?>().Select(TextOf)]),
        _ => TextOf(value),
    };

    /// <summary>A workspace knows how its own kinds of value are written.</summary>
    private JsonNode TextOf(object? value) =>
        value is not null && workspace.GetReference(value) is not null ? workspace.GetPath(value) : ValueText.Of(value, workspace);
}
