using CommandRunner.Files;

namespace CommandRunner.Roblox;

// What a host shows of an instance.
public sealed partial class Place : IPropertyListing
{
    IEnumerable<string> IPropertyListing.GetPropertyNames(object item)
    {
        if (item is not Instance instance)
        {
            return [];
        }

        string[] derived = instance is BasePart ? [nameof(BasePart.Position), nameof(BasePart.Color), nameof(BasePart.Material)] : [];
        var stored = instance.PropertyNames.Where(name => name != StoredNames.Attributes).Select(name => instance.ScriptNameOf(name));
        return derived.Prepend(nameof(Instance.Name)).Union(stored);
    }

    IEnumerable<string> IPropertyListing.GetAttributeNames(object item) => (item as Instance)?.GetAttributes().Keys ?? [];

    bool IPropertyListing.TryShowProperty(object item, string name, out object? value)
    {
        if (name == StoredNames.Tags && item is Instance instance)
        {
            value = instance.GetTags().ToArray();
            return true;
        }

        return TryGetProperty(item, name, out value);
    }
}
