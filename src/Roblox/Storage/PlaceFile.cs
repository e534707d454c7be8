namespace CommandRunner.Roblox;

/// <summary>
/// A file as it was loaded, which never changes. Edits lie over it in the instances, and each save is worked out from both,
/// so whatever was not edited, or was edited and undone, is written as it was read.
/// </summary>
internal abstract class PlaceFile
{
    public const int DeepestNesting = 1000;
    public const int MostBytes = 1 << 30;
    public const int MostInstances = 5_000_000;

    public abstract bool IsBinary { get; }

    /// <summary>Builds the file's instances under the place's top.</summary>
    public static PlaceFile Read(byte[] bytes, string name, Place place) =>
        bytes.AsSpan().StartsWith("<roblox!"u8) ? BinaryPlaceReader.Read(bytes, name, place) : XmlPlaceReader.Read(bytes, name, place);

    /// <summary>The type that the file uses for a property of this name, in any class; null if it has none.</summary>
    public abstract PropertyType? TypeInUse(string name);

    /// <summary>How the file stores a class: its columns, or its first item. Null if it has none.</summary>
    public abstract IStoredProperties? LayoutOf(string className);

    public abstract List<(string Key, string Value)> ReadMetadata();

    /// <summary>A chunk or an element that is carried along unread, and so has no form in the other encoding.</summary>
    public abstract string? FindUnknownSection();

    /// <exception cref="IOException">Something would be lost.</exception>
    public abstract byte[] Write(Place place);
}

/// <summary>The stored properties of an instance: a row of a class's columns, or an XML item. A clone shares its source's.</summary>
internal interface IStoredProperties
{
    IEnumerable<string> Names { get; }

    /// <summary>Those that can point at an instance.</summary>
    IEnumerable<string> ReferenceNames { get; }

    PropertyType? TypeOf(string name);

    object? Read(string name, int row);
}
