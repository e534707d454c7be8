using CommandRunner.Text;

namespace CommandRunner.Roblox;

// Properties as scripts know them, whatever the file calls them.
public partial class Instance
{
    /// <summary>The stored names of the properties that it has in the file, or has been given.</summary>
    public IReadOnlyList<string> PropertyNames =>
        [.. (Origin.Stored?.Names ?? OwnProperties().Select(property => property.Name)).Union(Edits.Select(edit => edit.Name))];

    /// <summary>A property, by its script name or its stored one. An enum's item or a BrickColor can be set by its name.</summary>
    /// <exception cref="ArgumentException">It has no such property, or Roblox would refuse the value.</exception>
    /// <exception cref="NotSupportedException">The property is of a type that is not known.</exception>
    public object? this[string property]
    {
        get => TryGetProperty(property, out var value) ? value : throw CannotUse(property);
        set
        {
            ArgumentNullException.ThrowIfNull(property);
            var name = Respell(property);
            if (DerivedProperties.Find(this, name) is { } derived)
            {
                derived.Write(this, value);
            }
            else
            {
                Write(name, value);
            }
        }
    }

    /// <summary>Reads a property by its script name or its stored one; false if it has none that can be read.</summary>
    public bool TryGetProperty(string property, out object? value)
    {
        ArgumentNullException.ThrowIfNull(property);
        var name = Respell(property);
        if (DerivedProperties.Find(this, name) is { } derived)
        {
            value = derived.Read(this);
            return true;
        }

        var canRead = TypeOf(name) != PropertyType.Unknown && (HasValue(name, Edits) || FindDefault(name) is not null);
        value = canRead ? Read(name) : null;
        value = (value as byte[])?.Clone() ?? value;
        return canRead;
    }

    /// <summary>Where a file has both an old property and its successor, the successor counts.</summary>
    internal object? Read(string name)
    {
        var value = ReadStored(name);
        if (Class.Find(name) is not { } old || FindSuccessor(old, Edits) is not { } successor)
        {
            return value;
        }

        var newValue = ReadStored(successor);
        return Equals(Succession.ToNew(old, value), newValue) ? value : Succession.ToOld(old, newValue) ?? value;
    }

    /// <summary>A property that scripts know as one type. A file that stores another is damaged.</summary>
    internal T Read<T>(string name) => ReadStored(name) is T value
        ? value
        : throw new PlaceFormatException($"{GetFullName()}.{name}", $"it is stored as {TypeOf(name)}, which is not a {typeof(T).Name}");

    /// <summary>Checks a value that a command gave, and sets it with all that follows from it.</summary>
    internal void Write(string name, object? value)
    {
        var property = Class.Find(name);
        var held = Holds(name) ? name : property is null ? null : FindHeld(property);
        if (held is null && (property is null || (!property.IsSaved && Class.DefaultOf(property) is null)))
        {
            throw CannotUse(name);
        }

        var stored = held ?? property!.StoredName;
        var accepted = PropertyInput.Accept(this, stored, WritableType(stored), value);
        lock (Place.Gate)
        {
            if (property is null)
            {
                WriteStored(stored, accepted);
            }
            else
            {
                Apply(property, accepted);
            }
        }
    }

    /// <summary>Sets a property that the table knows, with no check and no consequence.</summary>
    internal void Store(string name, object? value) => Store(Class.Find(name)!, value);

    /// <summary>The instance's path and the property's script name, for messages.</summary>
    internal string Describe(string stored) => $"{GetFullName()}.{ScriptNameOf(stored)}";

    internal string ScriptNameOf(string stored) => Class.Find(stored)?.Name ?? stored;

    private protected virtual void Apply(PropertyInfo property, object? value)
    {
        Store(property, value);
        if (property is { Owner.Name: Joints.WeldConstraint, Name: "Part0" or "Part1" or "Enabled" })
        {
            Place.Joints.Fit(this);
        }
    }

    /// <summary>An old file gets the old property where that can hold the value, and a file with both has them kept in step.</summary>
    private void Store(PropertyInfo property, object? value)
    {
        if (property.Successors.Length > 0)
        {
            StoreOld(property, value);
            return;
        }

        // A colour is never rounded to a BrickColor, and Studio lets it win over one.
        if (property.Predecessor is { Type: not PropertyType.BrickColor } old && FindHeld(old) is not null)
        {
            var exact = Succession.ToOldExactly(old, value);
            if (exact is not null || value is Instance)
            {
                StoreInEachSpelling(old, exact ?? Succession.ToOld(old, value));
            }

            if (exact is not null && FindHeld(property) is null)
            {
                return;
            }
        }

        StoreInEachSpelling(property, value);
    }

    private void StoreOld(PropertyInfo old, object? value)
    {
        var newValue = Succession.ToNew(old, value);
        var hasSuccessor = Array.Exists(old.Successors, successor => FindHeld(successor) is not null);
        var keepsOld = FindHeld(old) is not null || newValue is null || (!hasSuccessor && Class.StatesDefault(old));
        if (keepsOld)
        {
            StoreInEachSpelling(old, value);
        }

        foreach (var successor in old.Successors)
        {
            if (newValue is not null && (!keepsOld || FindHeld(successor) is not null))
            {
                StoreInEachSpelling(successor, newValue);
            }
        }
    }

    private void StoreInEachSpelling(PropertyInfo property, object? value)
    {
        var isHeld = false;
        foreach (var spelling in property.Spellings)
        {
            if (Holds(spelling))
            {
                WriteStored(spelling, value);
                isHeld = true;
            }
        }

        if (!isHeld)
        {
            WriteStored(property.StoredName, value);
        }
    }

    /// <summary>A name in the wrong case is taken for the right one.</summary>
    private string Respell(string property) => Class.Find(property) is not null || Holds(property)
        ? property
        : Class.FindIgnoringCase(property)?.Name
            ?? PropertyNames.FirstOrDefault(name => name.Equals(property, StringComparison.OrdinalIgnoreCase))
            ?? property;

    private Exception CannotUse(string property)
    {
        var name = Respell(property);
        if (Holds(name) && TypeOf(name) == PropertyType.Unknown)
        {
            return new NotSupportedException($"{GetFullName()}.{name} is of a type that is not known. It is saved as it is, but cannot be read or set.");
        }

        if (Class.Find(name) is { IsSaved: false })
        {
            return new ArgumentException($"{Describe(name)} is not kept in files: only a running game has it.");
        }

        if (Class.Find(name) is not null || Holds(name))
        {
            return new ArgumentException($"{Describe(name)} has no value in this file, and its default is not known.");
        }

        var known = PropertyNames.Select(ScriptNameOf).Concat(Class.Properties.Select(other => other.Name));
        return new ArgumentException($"{GetFullName()} ({ClassName}) has no property '{property}'.{Spelling.DidYouMean(property, known)}");
    }
}
