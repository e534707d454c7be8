namespace CommandRunner.Files;

/// <summary>A workspace of ours whose objects have other properties than their classes do.</summary>
internal interface IPropertyListing
{
    /// <summary>Those that describe an object. One that is as large as the object itself is not among them.</summary>
    IEnumerable<string> GetPropertyNames(object item);

    IEnumerable<string> GetAttributeNames(object item);

    /// <summary>As <see cref="CommandWorkspace.TryGetProperty"/>, but cheap enough to ask of every object.</summary>
    bool TryShowProperty(object item, string name, out object? value);
}
