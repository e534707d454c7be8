using System.Security.Cryptography;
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
    private readonly Dictionary<string, byte[]> _newSharedStrings = [];

    public XmlPlaceWriter(XmlPlaceFile file, Place place)
    {
        (_file, _place) = (file, place);
        _output = new(file.Bytes.Length + 4096);
        _newLine = file.Bytes.AsSpan().IndexOf((byte)'\n') is > 0 and var first && file.Bytes[first - 1] == '\r' ? "\r\n" : "\n";
        _saved = [.. place.Top.Descendants()];
        var edits = _saved.SelectMany(instance => instance.Edits).ToList();
        _pointedAt = [.. edits.Select(edit => edit.Value).OfType<Instance>()];

        // Their table may come before the items that use them.
        edits.Where(edit => edit.Type == PropertyType.SharedString).ToList().ForEach(edit => KeyOfShared(edit.Value));
    }

    public byte[] Write()
    {
        var splices = new List<Splice>();
        if (_newSharedStrings.Count > 0)
        {
            var entries = string.Concat(_newSharedStrings.Select(entry => $"{LineStart(2)}<SharedString md5=\"{entry.Key}\">{Convert.ToBase64String(entry.Value)}</SharedString>"));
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
        var children = instance.Children;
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
                splices.Add(new(old.Open.Start, old.End, Text(Element(edit, old, depth + 2))));
            }
            else
            {
                added.Append(LineStart(depth + 2)).Append(Element(edit, null, depth + 2));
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
        _output.Raw($"{LineStart(depth)}<Item class=\"{instance.ClassName}\" referent=\"{ReferentOf(instance)}\">{LineStart(depth + 1)}<Properties>");
        foreach (var property in instance.Edits.Concat(ClassDefaults.ForNewInstance(instance.ClassName)).DistinctBy(property => property.Name).OrderBy(property => property.Name, StringComparer.Ordinal))
        {
            _output.Raw(LineStart(depth + 2) + Element(property, null, depth + 2));
        }

        _output.Raw($"{LineStart(depth + 1)}</Properties>");
        foreach (var child in instance.Children)
        {
            WriteItem(child, depth + 1);
        }

        _output.Raw($"{LineStart(depth)}</Item>");
    }

    private string Element(Property property, XmlProperty? old, int depth)
    {
        var values = new XmlValueWriter(LineStart(depth), XmlEncoding.IsCodePage(_file.Encoding));
        var tag = old?.Open.Tag ?? XmlTags.ForNew(property);
        var target = property.Value is Instance instance && _saved.Contains(instance) ? values.Escape(ReferentOf(instance)) : null;
        var content = property.Type switch
        {
            PropertyType.Ref => target ?? "null",
            PropertyType.Content => target is not null ? $"<Ref>{target}</Ref>" : values.Address(AddressTag(property, old), property.Value as string ?? ""),
            PropertyType.SharedString => KeyOfShared(property.Value),
            _ => values.Write(tag, property.Value),
        };

        // The old start tag is kept, with any attributes that are not known.
        var open = old is null ? $"<{tag} name=\"{values.Escape(property.Name)}\"" : Encoding.UTF8.GetString(_file.Bytes.AsSpan(old.Open.Start..(old.Open.Inner - (old.Open.IsEmpty ? 2 : 1))));
        return $"{open}>{content}</{tag}>";
    }

    /// <summary>An empty Content does not show its kind, but those of the new kind have the word in their name.</summary>
    private string AddressTag(Property property, XmlProperty? old) =>
        (old is null ? null : XmlValueReader.FirstTagIn(old, _file)) is ("url" or "uri") and var tag ? tag
        : property.Name.Contains("Content", StringComparison.Ordinal) ? "uri"
        : "url";

    private string ReferentOf(Instance instance)
    {
        if (instance.Origin is { IsLoaded: true, Stored: XmlItem { Referent: { } own } })
        {
            return own;
        }

        _newReferents.TryAdd(instance, $"RBX{Guid.NewGuid():N}".ToUpperInvariant());
        return _newReferents[instance];
    }

    /// <summary>Others may use the old entry, so an edited value gets its own. Any distinct 16 bytes serve as a key.</summary>
    private string KeyOfShared(object? value)
    {
        var data = PropertyValues.BytesOf(value);
        var key = Convert.ToBase64String(SHA256.HashData(data).AsSpan(0, 16));
        if (!_file.SharedStrings.ContainsKey(key))
        {
            _newSharedStrings.TryAdd(key, data);
        }

        return key;
    }

    /// <summary>A stretch of the file, and what to write in its place.</summary>
    private sealed record Splice(int Start, int End, Action Write);
}
