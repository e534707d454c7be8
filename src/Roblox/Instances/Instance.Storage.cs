namespace CommandRunner.Roblox;

// Values under their stored names: an edit, over what the file holds, over a default.
public partial class Instance
{
    /// <summary>The values that differ from the file's. The array is replaced on each change, so a reader needs no lock.</summary>
    internal Property[] Edits { get; private set; } = [];

    /// <summary>Whether it was created, or cloned from one that was, and so is saved with its class's defaults.</summary>
    internal bool StartsWithDefaults { get; set; }

    /// <summary>Its own properties in the file, or for a newcomer, its classmates', whose spellings and types it follows.</summary>
    private IStoredProperties? Layout => Origin.Stored ?? Place.LayoutOf(ClassName);

    internal Property? FindEdit(string stored) => FindIn(Edits, stored);

    /// <summary>What it is seen to have where the file holds nothing.</summary>
    internal Property? FindDefault(string stored) => FindDefault(stored, Edits);

    internal object? ReadStored(string stored) => ReadStored(stored, Edits);

    /// <summary>The value under a given set of edits, such as those of the last save.</summary>
    internal object? ReadStored(string stored, Property[] edits) =>
        FindIn(edits, stored) is { } edit ? edit.Value
        : Origin.Stored?.TypeOf(stored) is not { } type ? FindDefault(stored, edits)?.Value
        : type == PropertyType.Unknown ? null
        : Origin.Stored.Read(stored, Origin.Row);

    internal PropertyType? TypeOf(string stored) =>
        Origin.Stored?.TypeOf(stored) ?? FindEdit(stored)?.Type ?? Layout?.TypeOf(stored) ?? Place.TypeForNew(Class.Find(stored));

    /// <summary>Records and makes one edit, with no check but that of the type.</summary>
    internal void WriteStored(string stored, object? value)
    {
        var type = WritableType(stored);
        var coerced = PropertyInput.Coerce(this, stored, type, value);
        lock (Place.Gate)
        {
            var before = FindEdit(stored);
            var others = before is null ? Edits : Without(stored);
            var unedited = ReadStored(stored, others);
            if (!PropertyValues.AreSame(before is null ? unedited : before.Value, coerced))
            {
                var hasValueUnedited = unedited is not null || HasValue(stored, others) || Class.Find(stored) is not null;
                var isUnedited = hasValueUnedited && PropertyValues.AreSame(unedited, coerced);
                var after = isUnedited ? null : new Property(stored, type, coerced) { XmlForm = before?.XmlForm };
                UndoScope.Record((Instance: this, Name: stored), before, after, static (slot, edit) => slot.Instance.SetEdit(slot.Name, edit));
                SetEdit(stored, after);
            }
        }
    }

    /// <summary>Gives a clone or a new instance a value to start with, which is no change to record.</summary>
    internal void StartWith(params Property[] values) => Edits = [.. values.Concat(Edits).DistinctBy(edit => edit.Name)];

    /// <summary>What it is saved with where no file holds it: its edits, and if it was created, the rest of what Studio would write.</summary>
    internal IEnumerable<Property> OwnProperties()
    {
        var usual = StartsWithDefaults ? Class.Properties.Where(IsWrittenWhenNew).Select(NameWhenNew) : [];
        var unedited = usual.Append(StoredNames.Name).Distinct().Where(name => FindEdit(name) is null);
        return Edits.Concat(unedited.Select(name => new Property(name, TypeOf(name)!.Value, ReadStored(name))));
    }

    /// <summary>The first spelling under which it has a value that can be read.</summary>
    internal string? FindSpelling(PropertyInfo property, Property[] edits)
    {
        foreach (var spelling in property.Spellings)
        {
            if (HasValue(spelling, edits))
            {
                return spelling;
            }
        }

        return null;
    }

    private static Property? FindIn(Property[] edits, string stored)
    {
        foreach (var edit in edits)
        {
            if (edit.Name == stored)
            {
                return edit;
            }
        }

        return null;
    }

    private bool HasValue(string stored, Property[] edits) =>
        (FindIn(edits, stored)?.Type ?? Origin.Stored?.TypeOf(stored)) is not (null or PropertyType.Unknown);

    /// <summary>Whether it has an edit of this name, or its file has room for one.</summary>
    private bool Holds(string stored) => FindEdit(stored) is not null || Layout?.TypeOf(stored) is not null;

    private string? FindHeld(PropertyInfo property)
    {
        foreach (var spelling in property.Spellings)
        {
            if (Holds(spelling))
            {
                return spelling;
            }
        }

        return null;
    }

    /// <summary>What every class has is left out until it is set, and so is the room for data that Studio works out.</summary>
    private bool IsWrittenWhenNew(PropertyInfo property) =>
        property is { IsSaved: true, Owner.Name: not "Instance" }
        && (Class.StatesDefault(property) || property.Type == PropertyType.Ref)
        && !(property.IsHidden && Class.DefaultOf(property)?.Value is "");

    private string NameWhenNew(PropertyInfo property)
    {
        var oldName = property.Predecessor is { Type: not PropertyType.BrickColor } old ? FindHeld(old) : null;
        return FindHeld(property) ?? oldName ?? property.StoredName;
    }

    private PropertyType WritableType(string stored) =>
        TypeOf(stored) is { } type and not PropertyType.Unknown ? type : throw CannotUse(stored);

    /// <summary>A binary column must have a value for every classmate, so this agrees with what it has under an older or newer name.</summary>
    private Property? FindDefault(string stored, Property[] edits)
    {
        if (stored == StoredNames.Name)
        {
            return new(stored, PropertyType.String, ClassName);
        }

        if (Class.Find(stored) is not { } property)
        {
            return null;
        }

        if (FindSpelling(property, edits) is { } spelling)
        {
            return new(stored, property.Type, ReadStored(spelling, edits));
        }

        var implied = property.Predecessor is { } old && FindSpelling(old, edits) is { } oldName
            ? Succession.ToNew(old, ReadStored(oldName, edits))
            : FindSuccessor(property, edits) is { } newName ? Succession.ToOld(property, ReadStored(newName, edits)) : null;
        return implied is null ? Class.DefaultOf(property) : new(stored, property.Type, implied);
    }

    private string? FindSuccessor(PropertyInfo old, Property[] edits)
    {
        foreach (var successor in old.Successors)
        {
            if (FindSpelling(successor, edits) is { } spelling)
            {
                return spelling;
            }
        }

        return null;
    }

    private Property[] Without(string stored) => FindEdit(stored) is { } old ? Array.FindAll(Edits, edit => !ReferenceEquals(edit, old)) : Edits;

    private void SetEdit(string stored, Property? edit)
    {
        lock (Place.Gate)
        {
            Place.Changes.BeforeEdit(this);
            Edits = edit is null ? Without(stored) : [.. Without(stored), edit];
            if (stored is "archivable" or nameof(Archivable))
            {
                IsUnarchived = edit?.Value is false;
            }

            Place.AfterEdit(this, stored);
        }
    }
}
