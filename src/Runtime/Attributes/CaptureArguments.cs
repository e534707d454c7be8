namespace CommandRunner;

/// <summary>An object captured from the selection. The property's type is a nullable reference type.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class InstanceArgumentAttribute : CommandArgumentAttribute
{
    /// <summary>Whether hosts show the object's full path, in place of its name.</summary>
    public bool ShowFullPath { get; set; }

    /// <summary>Whether the whole selection is captured. The property's type is then a list.</summary>
    public bool Multiple { get; set; }
}

/// <summary>A value captured from a property of the first selected object.</summary>
/// <param name="property">The property to read.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class PropertyPickerArgumentAttribute(string property) : CommandArgumentAttribute
{
    /// <summary>The property to read.</summary>
    public string PropertyName { get; } = property;
}

/// <summary>A value captured from an attribute of the first selected object. A missing attribute gives null.</summary>
/// <param name="attribute">The attribute to read.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class AttributePickerArgumentAttribute(string attribute) : CommandArgumentAttribute
{
    /// <summary>The attribute to read.</summary>
    public string AttributeName { get; } = attribute;
}

/// <summary>A <see cref="Color3"/> captured from a property of the first selected object.</summary>
/// <param name="property">The colour property to read.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ColorPickerArgumentAttribute(string property) : CommandArgumentAttribute
{
    /// <summary>The colour property to read.</summary>
    public string PropertyName { get; } = property;
}
