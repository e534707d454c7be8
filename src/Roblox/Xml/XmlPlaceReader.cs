namespace CommandRunner.Roblox;

/// <summary>Finds an XML file's items and properties, and builds its tree. Values are not parsed yet.</summary>
internal sealed class XmlPlaceReader(XmlPlaceFile file, Place place)
{
    private readonly XmlScanner _scanner = file.ScannerAt(0);

    public static XmlPlaceFile Read(byte[] bytes, string name, Place place)
    {
        var encoding = XmlEncoding.Detect(bytes, name);
        var file = new XmlPlaceFile(XmlEncoding.ToUtf8(bytes, encoding, name), name, encoding);
        new XmlPlaceReader(file, place).ReadDocument();
        return file;
    }

    private void ReadDocument()
    {
        var start = file.Bytes.AsSpan().TrimStart("\uFEFF \t\r\n"u8);
        if (!start.StartsWith("<"u8) || _scanner.NextChild(null) is not { Tag: "roblox" } root)
        {
            throw _scanner.Damaged(_scanner.Position, start.IsEmpty ? "the file is empty" : "this is not a Roblox place or model, which starts with <roblox");
        }

        file.Root = ReadContent(new(file), root, place.Top, depth: 0);
        if (_scanner.NextChild(null) is { } extra)
        {
            throw _scanner.Damaged(extra.Start, $"<{extra.Tag}> follows the end of <roblox>");
        }
    }

    private XmlItem ReadContent(XmlItem item, XmlTag element, Instance instance, int depth)
    {
        while (_scanner.NextChild(element) is { } child)
        {
            if (child.Tag == "Item")
            {
                item.Children.Add(ReadItem(child, instance, _scanner.Deeper(depth, child)));
            }
            else if (child.Tag == "Properties" && depth > 0)
            {
                item.PropertyList = ReadEach(child, property => ReadProperty(item, property, instance.ClassName));
            }
            else if (child.Tag == "SharedStrings" && depth == 0)
            {
                file.SharedStringTable = ReadEach(child, ReadSharedString);
            }
            else
            {
                _scanner.Skip(child);
                file.OtherElements.Add(child);
            }
        }

        item.Element = Ended(element);
        return item;
    }

    private XmlItem ReadItem(XmlTag element, Instance parent, int depth)
    {
        if (++file.ItemCount > PlaceFile.MostInstances)
        {
            throw _scanner.Damaged(element.Start, $"the file is over the limit of {PlaceFile.MostInstances} instances");
        }

        var className = _scanner.Attribute(element, "class"u8) ?? throw _scanner.Damaged(element.Start, "an <Item> has no class");
        var item = new XmlItem(file) { Lead = SpaceBefore(element.Start), Referent = _scanner.Attribute(element, "referent"u8) };
        var instance = Instance.FactoryFor(className)(new(place, className, item, 0, IsLoaded: true));
        parent.AppendLoaded(instance);
        file.FirstOfClass.TryAdd(className, item);
        if (item.Referent is null or "null" or "" || !file.Instances.TryAdd(item.Referent, instance))
        {
            // Nothing can point at it under that name, so it gets another when something has to.
            item.Referent = null;
        }

        return ReadContent(item, element, instance, depth);
    }

    private void ReadSharedString(XmlTag entry) =>
        file.SharedStrings.TryAdd(_scanner.Attribute(entry, "md5"u8) ?? "", new(entry, SpaceBefore(entry.Start), _scanner.Position));

    private void ReadProperty(XmlItem item, XmlTag element, string className)
    {
        if (_scanner.Attribute(element, "name"u8) is { } name)
        {
            var type = XmlTags.TypeOf(element.Tag, name, className);
            item.Properties.Add(new(name, type, element, _scanner.Position));
            file.TypesInUse.TryAdd(name, type);
        }
    }

    /// <summary>Each child is handed over once it has been read past.</summary>
    private XmlContainer ReadEach(XmlTag element, Action<XmlTag> read)
    {
        while (_scanner.NextChild(element) is { } child)
        {
            _scanner.Skip(child);
            read(child);
        }

        return Ended(element);
    }

    private XmlContainer Ended(XmlTag element) => new(element, element.IsEmpty ? element.Inner : SpaceBefore(_scanner.EndTagStart), _scanner.Position);

    private int SpaceBefore(int position) => file.Bytes.AsSpan(0, position).TrimEnd(" \t\r\n"u8).Length;
}
