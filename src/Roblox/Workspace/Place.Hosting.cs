namespace CommandRunner.Roblox;

// What hosts and pickers ask of a workspace.
public sealed partial class Place
{
    /// <inheritdoc/>
    public override bool HasChanges
    {
        get
        {
            lock (Gate)
            {
                return Changes.Any();
            }
        }
    }

    /// <inheritdoc/>
    public override IReadOnlyList<WorkspaceChange> GetChanges()
    {
        lock (Gate)
        {
            return [.. Changes.Describe()];
        }
    }

    /// <summary>The instances at a path, in which <c>*</c> is any text, <c>**</c> any depth, and <c>:Class</c> keeps that class: "Workspace.**:BasePart".</summary>
    /// <exception cref="ArgumentException">The selector is malformed.</exception>
    public override IReadOnlyList<object> Select(string selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        var parsed = Selector.TryParse(selector, out var problem);
        return parsed?.Match(Top) is [_, ..] matches ? matches
            : Selector.ByFullName(Top, selector).ToList() is var named && (named.Count > 0 || parsed is not null) ? named
            : throw new ArgumentException($"The selector {ValueText.Of(selector)} cannot be read: {problem}.");
    }

    /// <inheritdoc/>
    public override string? GetReference(object item) => item is Instance instance
        ? instance.Place == this && instance.IsInPlace ? Selector.For(instance) : null
        : ValueReferences.Write(item);

    /// <inheritdoc/>
    public override object? Resolve(string reference)
    {
        ArgumentNullException.ThrowIfNull(reference);
        return ValueReferences.Read(reference) ?? Selector.TryParse(reference, out _)?.Match(Top).FirstOrDefault() ?? Find(reference);
    }

    /// <inheritdoc/>
    public override IReadOnlyList<object> GetChildren(object? parent) => (parent is null ? Top : parent as Instance)?.Children ?? [];

    /// <inheritdoc/>
    public override string GetName(object item) => item is Instance instance ? instance.Name : item as string ?? ValueText.Of(item);

    /// <inheritdoc/>
    public override string GetPath(object item) => item is Instance instance ? instance.GetFullName() : GetName(item);

    /// <inheritdoc/>
    public override string GetKind(object item) => item is Instance instance ? instance.ClassName : base.GetKind(item);

    /// <inheritdoc/>
    public override bool TryGetProperty(object item, string name, out object? value)
    {
        value = null;
        return item is Instance instance && instance.TryGetProperty(name, out value);
    }

    /// <inheritdoc/>
    public override bool TryGetAttribute(object item, string name, out object? value)
    {
        value = (item as Instance)?.GetAttribute(name);
        return value is not null;
    }

    /// <inheritdoc/>
    public override string GetPicture(IReadOnlyList<object> selection, ViewFocus? focus = null)
    {
        ArgumentNullException.ThrowIfNull(selection);
        return PlacePicture.Draw(this, selection, focus);
    }
}
