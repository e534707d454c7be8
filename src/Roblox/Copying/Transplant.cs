namespace CommandRunner.Roblox;

/// <summary>An instance's properties as another file stores them, which may have the other encoding, or be years older or newer.</summary>
internal sealed class Transplant
{
    private readonly Instance _source;
    private readonly Place _target;
    private readonly List<Property> _properties = [];

    /// <summary>The columns that the copy joins. An XML item has its own properties, and so needs no fitting.</summary>
    private readonly IStoredProperties? _columns;

    private Transplant(Instance source, Place target)
    {
        (_source, _target) = (source, target);
        _columns = target.IsBinary ? target.LayoutOf(source.ClassName) : null;
    }

    /// <summary>References still lead into the source's place.</summary>
    /// <exception cref="IOException">A value has no form in the target's file.</exception>
    public static Property[] PropertiesFor(Instance source, Place target, bool keepsIds)
    {
        var transplant = new Transplant(source, target);
        foreach (var name in source.PropertyNames)
        {
            if (keepsIds || name is not (StoredNames.UniqueId or StoredNames.HistoryId))
            {
                transplant.Add(name);
            }
        }

        return [.. transplant._properties];
    }

    private void Add(string name)
    {
        var type = _source.TypeOf(name)!.Value;
        var form = _source.FindEdit(name)?.XmlForm ?? (_source.Origin.Stored as XmlItem)?.FormOf(name);
        if (type == PropertyType.Unknown)
        {
            var isCarried = !_target.IsBinary && form?.Element is not null;
            _properties.Add(isCarried ? new(name, type, null) { XmlForm = form } : throw Refusal(name, "its type is not known"));
            return;
        }

        var known = _source.Class.Find(name);
        var property = new Property(name, type, _source.Read(name)) { XmlForm = form };
        if (_columns is null || known is null || _columns.TypeOf(name) is not null)
        {
            Put(property, known);
        }
        else
        {
            FitToColumns(property, known);
        }
    }

    /// <summary>A new column touches every classmate, so it is the last resort.</summary>
    private void FitToColumns(Property property, PropertyInfo known)
    {
        var successorColumns = known.Successors.Select(ColumnOf).OfType<string>().ToList();
        if (ColumnOf(known) is { } spelling)
        {
            PutUnlessOwn(spelling, property.Value);
        }
        else if (successorColumns.Count > 0 && Succession.ToNew(known, property.Value) is { } newValue)
        {
            successorColumns.ForEach(column => PutUnlessOwn(column, newValue));
        }
        else if (known.Predecessor is { } old && ColumnOf(old) is { } oldColumn)
        {
            var exact = Succession.ToOldExactly(old, property.Value);
            if (exact is null)
            {
                Put(property, known);
            }
            else
            {
                PutUnlessOwn(oldColumn, exact);
            }
        }
        else if (_source.Class.DefaultOf(known) is { } usual ? !PropertyValues.AreSame(usual.Value, property.Value) : known.IsSaved)
        {
            Put(property, known);
        }
    }

    private string? ColumnOf(PropertyInfo property) => Array.Find(property.Spellings, spelling => _columns!.TypeOf(spelling) is not null);

    private void PutUnlessOwn(string column, object? value)
    {
        var known = _source.Class.Find(column)!;
        var isOwn = _source.FindEdit(column) is not null || _source.Origin.Stored?.TypeOf(column) is not null;
        if (!isOwn)
        {
            Put(new(column, known.Type, value), known);
        }
    }

    private void Put(Property property, PropertyInfo? known)
    {
        var type = _columns?.TypeOf(property.Name) ?? TypeInTarget(property, known);
        if (type == property.Type)
        {
            _properties.Add(property);
            return;
        }

        _properties.Add(PropertyValues.Coerce(type, property.Value, out var value)
            ? property with { Type = type, Value = value, XmlForm = null }
            : throw Refusal(property.Name, $"it would be stored as {type}, which cannot hold {ValueText.Of(property.Value)}"));
    }

    private PropertyType TypeInTarget(Property property, PropertyInfo? known) => (property.Type, _target.IsBinary) switch
    {
        (PropertyType.String or PropertyType.SharedString, _) when property.Name == StoredNames.Tags => _target.TypeInUse(property.Name) ?? property.Type,
        (PropertyType.String, false) when known is { IsContentId: true } && property.Value is string => PropertyType.Content,
        (PropertyType.Content, true) when property.Value is string && XmlTags.AddressTag(property, known) == "url" => PropertyType.String,
        (PropertyType.QuaternionCFrame, false) => PropertyType.CFrame,
        (PropertyType.Bytecode, false) => throw Refusal(property.Name, "XML has no form for bytecode"),
        _ => property.Type,
    };

    private IOException Refusal(string name, string reason) =>
        new($"{_source.GetFullName()}.{name} cannot be written to {_target.FileName}: {reason}. Nothing was written.");
}
