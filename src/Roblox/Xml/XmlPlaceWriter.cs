using System.Text;

namespace CommandRunner.Roblox;

/// <summary>Copies an XML file byte for byte, splicing in only what edits have changed.</summary>
internal sealed class XmlPlaceWriter
{
    private readonly XmlPlaceFile _file;
    private readonly Place _place;
    private readonly ByteWriter _output;
    private readonly string _newLine;
    private readonly HashSet<Instance> _saved;
    private readonly HashSet<Instance> _pointedAt;
    private readonly Dictionary<Instance, string> _newReferents = [];
    private readonly XmlSharedStrings _sharedStrings;

    public XmlPlaceWriter(XmlPlaceFile file, Place place)
    {
        (_file, _place) = (file, place);
        _output = new(file.Bytes.Length + 4096);
        _newLine = file.Bytes.AsSpan().IndexOf((byte)'\n') is > 0 and var first && file.Bytes[first - 1] == '\r' ? "\r\n" : "\n";
        _saved = [.. place.Top.SavedDescendants()];
        _pointedAt = [.. _saved.SelectMany(instance => instance.Edits).Select(edit => edit.Value).OfType<Instance>()];
        _sharedStrings = new(file, _saved);
    }

    public byte[] Write()
    {
        var splices = _sharedStrings.Unused.ConvertAll(entry => new Splice(entry.Lead, entry.End, Text("")));
        if (_sharedStrings.Added.Count > 0)
        {
            var entries = string.Concat(_sharedStrings.Added.Select(
                entry => $"{LineStart(2)}<SharedString md5=\"{entry.Key}\">{Convert.ToBase64String(entry.Value)}</SharedString>"));
            splices.Add(_file.SharedStringTable is { } table ? Append(table, Text(entries)) : Append(_file.Root.Element, Text($"{LineStart(1)}<SharedStrings>{entries}{LineStart(1)}</SharedStrings>")));
        }

        Copy(0, _file.Bytes.Length, _file.Root.Element, [.. ChildSplices(_file.Root, _place.Top, depth: 0), .. splices]);
        return _output.ToArray();
    }

    private string LineStart(int depth) => _newLine + new string('\t', depth);

    private Action Text(string text) => () => _output.Raw(text);

    /// <summary>Adds content at the end of an element. <see cref="Copy"/> opens up the outermost one, if it closes itself.</summary>
    private Splice Append(XmlContainer element, Action write) => element.Open is { IsEmpty: true, Tag: not ("Item" or "roblox") }
        ? new(element.End - 2, element.End, Text(">") + write + Text($"</{element.Open.Tag}>"))
        : new(element.ContentEnd, element.ContentEnd, write);

    private void Copy(int start, int end, XmlContainer element, List<Splice> splices)
    {
        if (element.Open.IsEmpty && splices.Exists(splice => splice.Start == element.End))
        {
            splices.Add(new(element.End - 2, element.End, Text(">")));
            splices.Add(new(element.End, element.End, Text($"</{element.Open.Tag}>")));
        }

        foreach (var splice in splices.OrderBy(splice => splice.Start))
        {
            _output.Bytes(_file.Bytes.AsSpan(start..splice.Start));
            splice.Write();
            start = splice.End;
        }

        _output.Bytes(_file.Bytes.AsSpan(start..end));
    }

    /// <summary>The children fill the places of the old ones in turn, so whatever stood between those stays.</summary>
    private IEnumerable<Splice> ChildSplices(XmlItem item, Instance instance, int depth)
    {
        var children = instance.SavedChildren;
        var afterLast = item.Children is [.., var last] ? last.Element.End : item.Element.ContentEnd;
        return Enumerable.Range(0, Math.Max(children.Count, item.Children.Count)).Select(i => new Splice(
            i < item.Children.Count ? item.Children[i].Lead : afterLast,
            i < item.Children.Count ? item.Children[i].Element.End : afterLast,
            i < children.Count ? () => WriteItem(children[i], depth + 1) : Text("")));
    }

    private void WriteItem(Instance instance, int depth)
    {
        if (instance.Origin.Stored is not XmlItem item)
        {
            WriteNewItem(instance, depth);
            return;
        }

        var splices = new List<Splice>();
        if (!instance.Origin.IsLoaded || (item.Referent is null && _pointedAt.Contains(instance)))
        {
            var afterTag = item.Element.Open.Start + "<Item".Length;
            splices.Add(_file.ScannerAt(0).FindAttribute(item.Element.Open, "referent"u8) is { } old
                ? new(old.Start.Value, old.End.Value, Text(ReferentOf(instance)))
                : new(afterTag, afterTag, Text($" referent=\"{ReferentOf(instance)}\"")));
        }

        var lostTargets = item.Properties.Where(property => property.Type is PropertyType.Ref or PropertyType.Content && instance.FindEdit(property.Name) is null
            && XmlValueReader.Read(property, _file) is Instance target && !_saved.Contains(target));
        var added = new StringBuilder();
        foreach (var edit in instance.Edits.Concat(lostTargets.DistinctBy(property => property.Name).Select(property => new Property(property.Name, property.Type, null))))
        {
            if (item.Find(edit.Name) is { } old)
            {
                splices.Add(new(old.Open.Start, old.End, Text(Element(instance, edit, old, depth + 2))));
            }
            else
            {
                added.Append(LineStart(depth + 2)).Append(Element(instance, edit, null, depth + 2));
            }
        }

        if (added.Length > 0)
        {
            var start = item.Element.Open.Inner;
            splices.Add(item.PropertyList is { } list ? Append(list, Text($"{added}")) : new(start, start, Text($"{LineStart(depth + 1)}<Properties>{added}{LineStart(depth + 1)}</Properties>")));
        }

        Copy(item.Lead, item.Element.End, item.Element, [.. splices, .. ChildSplices(item, instance, depth)]);
    }

    private void WriteNewItem(Instance instance, int depth)
    {
        var className = ValuesAt(depth).Escape(instance.ClassName);
        _output.Raw($"{LineStart(depth)}<Item class=\"{className}\" referent=\"{ReferentOf(instance)}\">{LineStart(depth + 1)}<Properties>");
        foreach (var property in instance.OwnProperties().OrderBy(property => property.Name, StringComparer.Ordinal))
        {
            _output.Raw(LineStart(depth + 2));
            _output.Bytes(property.XmlForm?.Element ?? Encoding.UTF8.GetBytes(Element(instance, property, null, depth + 2)));
        }

        _output.Raw($"{LineStart(depth + 1)}</Properties>");
        foreach (var child in instance.SavedChildren)
        {
            WriteItem(child, depth + 1);
        }

        _output.Raw($"{LineStart(depth)}</Item>");
    }

    private XmlValueWriter ValuesAt(int depth) => new(LineStart(depth), XmlEncoding.IsCodePage(_file.Encoding));

    private string Element(Instance owner, Property property, XmlProperty? old, int depth)
    {
        var values = ValuesAt(depth);
        var known = owner.Class.Find(property.Name);
        var tag = old?.Open.Tag ?? XmlTags.ForNew(property, known);
        var target = property.Value is Instance instance && _saved.Contains(instance) ? values.Escape(ReferentOf(instance)) : null;
        var content = property.Type switch
        {
            PropertyType.Ref => target ?? "null",
            PropertyType.Content when target is not null => $"<Ref>{target}</Ref>",
            PropertyType.Content => values.Address(AddressTag(property, old, known), property.Value as string ?? ""),
            PropertyType.SharedString => _sharedStrings.KeyOf(property.Value),
            _ => values.Write(tag, property.Value),
        };

        // The old start tag is kept, with any attributes that are not known.
        var open = old is null ? $"<{tag} name=\"{values.Escape(property.Name)}\"" : Encoding.UTF8.GetString(_file.Bytes.AsSpan(old.Open.Start..(old.Open.Inner - (old.Open.IsEmpty ? 2 : 1))));
        return $"{open}>{content}</{tag}>";
    }

    private string AddressTag(Property property, XmlProperty? old, PropertyInfo? known) =>
        XmlTags.AddressTag(old is null ? property : property with { XmlForm = new(old.Open.Tag, XmlValueReader.FirstTagIn(old, _file)) }, known);

    private string ReferentOf(Instance instance)
    {
        if (instance.Origin is { IsLoaded: true, Stored: XmlItem { Referent: { } own } })
        {
            return own;
        }

        _newReferents.TryAdd(instance, $"RBX{Guid.NewGuid():N}".ToUpperInvariant());
        return _newReferents[instance];
    }

    /// <summary>A stretch of the file, and what to write in its place.</summary>
    private sealed record Splice(int Start, int End, Action Write);
}
