using CommandRunner.Text;

namespace CommandRunner.Roblox;

public partial class Instance
{
    /// <summary>The stored names of the properties that it has in the file, or has been given.</summary>
    public IReadOnlyList<string> PropertyNames =>
        [.. (Origin.Stored?.Names ?? ClassDefaults.ForNewInstance(ClassName).Select(property => property.Name)).Union(Edits.Select(edit => edit.Name))];

    /// <summary>The values that differ from the file's. The array is replaced on each change, so a reader needs no lock.</summary>
    internal Property[] Edits { get; private set; } = [];

    /// <summary>A property, by its script name or its stored one.</summary>
    /// <exception cref="ArgumentException">It has no such property, or the value does not fit the property's type.</exception>
    /// <exception cref="NotSupportedException">The property is of a type that is not known.</exception>
    public object? this[string property]
    {
        get => TryGetProperty(property, out var value) ? value : throw CannotUse(property);
        set
        {
            ArgumentNullException.ThrowIfNull(property);
            if (!TryWriteDerived(property, value))
            {
                WriteStored(FindStoredName(property) ?? throw CannotUse(property), value);
            }
        }
    }

    /// <summary>Reads a property by its script name or its stored one; false if it has none that can be read.</summary>
    public bool TryGetProperty(string property, out object? value)
    {
        ArgumentNullException.ThrowIfNull(property);
        if (TryReadDerived(property, out value))
        {
            return true;
        }

        if (FindStoredName(property) is not { } stored || TypeOf(stored) == PropertyType.Unknown)
        {
            return false;
        }

        value = ReadStored(stored);
        value = (value as byte[])?.Clone() ?? value;
        return true;
    }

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

    /// <summary>A property that scripts know as one type. A file that stores another is damaged.</summary>
    internal T Read<T>(string stored) =>
        ReadStored(stored) is T value ? value : throw new PlaceFormatException($"{GetFullName()}.{stored}", $"it is stored as {TypeOf(stored)}, which is not a {typeof(T).Name}");

    internal PropertyType? TypeOf(string stored) => Origin.Stored?.TypeOf(stored) ?? Place.TypeForNew(FindDefault(stored));

    internal void WriteStored(string stored, object? value)
    {
        var type = TypeOf(stored);
        if (type is null or PropertyType.Unknown)
        {
            throw CannotUse(stored);
        }

        if (!PropertyValues.Coerce(type.Value, value, out var coerced) || (coerced is Instance target && target.Place != Place))
        {
            var given = value is Instance ? "an instance of another place, or where none belongs" : ValueText.Of(value);
            throw new ArgumentException($"{GetFullName()}.{StoredNames.ForPeople(ClassName, stored)} holds a {type}, and cannot be set to {given}.", nameof(value));
        }

        lock (Place.Gate)
        {
            var before = FindEdit(stored);
            var unedited = ReadStored(stored, before is null ? Edits : Without(stored));
            if (!PropertyValues.AreSame(before is null ? unedited : before.Value, coerced))
            {
                var after = PropertyValues.AreSame(unedited, coerced) ? null : new Property(stored, type.Value, coerced);
                UndoScope.Record((Instance: this, Name: stored), before, after, static (slot, edit) => slot.Instance.SetEdit(slot.Name, edit));
                SetEdit(stored, after);
            }
        }
    }

    /// <summary>Gives a clone or a new instance a value to start with, which is no change to record.</summary>
    internal void StartWith(params Property[] values) => Edits = [.. values.Concat(Edits).DistinctBy(edit => edit.Name)];

    private protected virtual Property? FindDefault(string stored, Property[] edits) => ClassDefaults.Find(ClassName, stored);

    /// <summary>For properties that scripts know, but files do not store under any name.</summary>
    private protected virtual bool TryReadDerived(string property, out object? value)
    {
        value = property switch { nameof(Name) => Name, nameof(ClassName) => ClassName, nameof(Parent) => Parent, _ => null };
        return value is not null || property == nameof(Parent);
    }

    private protected virtual bool TryWriteDerived(string property, object? value)
    {
        if (property != nameof(Parent) || value is not (null or Instance))
        {
            return false;
        }

        Parent = (Instance?)value;
        return true;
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

    private Property[] Without(string stored) => FindEdit(stored) is { } old ? Array.FindAll(Edits, edit => !ReferenceEquals(edit, old)) : Edits;

    private void SetEdit(string stored, Property? edit)
    {
        lock (Place.Gate)
        {
            Place.Changes.BeforeEdit(this);
            Edits = edit is null ? Without(stored) : [.. Without(stored), edit];
        }
    }

    /// <summary>Whichever spelling the file has comes first, then the class's defaults.</summary>
    private string? FindStoredName(string property)
    {
        var renamed = StoredNames.ForScriptName(ClassName, property);
        return Origin.Stored?.TypeOf(property) is not null ? property
            : renamed is not null && TypeOf(renamed) is not null ? renamed
            : PropertyNames.FirstOrDefault(name => name.Equals(property, StringComparison.OrdinalIgnoreCase))
                ?? (property == "Archivable" ? "archivable" : FindDefault(property)?.Name);
    }

    private Exception CannotUse(string property) => FindStoredName(property) is { } stored
        ? new NotSupportedException($"{GetFullName()}.{stored} is of a type that is not known. It is saved as it is, but cannot be read or set.")
        : new ArgumentException(
            $"{GetFullName()} ({ClassName}) has no property '{property}'.{Spelling.DidYouMean(property, PropertyNames.Select(name => StoredNames.ForPeople(ClassName, name)))}");
}
