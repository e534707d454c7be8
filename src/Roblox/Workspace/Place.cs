using CommandRunner.Files;

namespace CommandRunner.Roblox;

/// <summary>A Roblox place or model file, binary or XML. Edits stay in memory until it is saved, and a save changes only what they must.</summary>
public sealed partial class Place : CommandWorkspace
{
    private readonly PlaceFile _file;
    private readonly string _path;
    private readonly Dictionary<string, PropertyType?> _typesInUse = [];
    private byte[] _onDisk;

    internal Place(byte[] bytes, string path)
    {
        (_onDisk, _path) = (bytes, path);
        Top = new(new(this, "DataModel", null, 0, IsLoaded: false));
        Changes = new(this);
        _file = PlaceFile.Read(bytes, Path.GetFileName(path), this);
    }

    /// <summary>The instances at the top: a place's services, or a model file's contents.</summary>
    public IReadOnlyList<Instance> Roots => Top.Children;

    /// <summary>Holds the roots. It is in no file, and no command sees it.</summary>
    internal Instance Top { get; }

    internal ChangeTracker Changes { get; }

    /// <summary>Guards edits, which may come from parallel work while a host reads.</summary>
    internal Lock Gate { get; } = new();

    /// <summary>Reads a file of either encoding, told apart by content.</summary>
    /// <exception cref="PlaceFormatException">It is not a place or model, is damaged, or is over a limit.</exception>
    /// <exception cref="IOException">It cannot be read.</exception>
    public static Place Load(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var file = new FileInfo(path);
        if (Directory.Exists(path))
        {
            throw new IOException($"{file.FullName} is a folder. Name a place or model file: .rbxl, .rbxlx, .rbxm or .rbxmx.");
        }

        new FileJournal(path).Recover();
        return !file.Exists ? throw new FileNotFoundException($"There is no file {file.FullName}.", file.FullName)
            : file.Length > PlaceFile.MostBytes ? throw new PlaceFormatException(file.Name, $"it is over the limit of {PlaceFile.MostBytes >> 30} GiB")
            : new(File.ReadAllBytes(file.FullName), file.FullName);
    }

    /// <summary>The instance at a path such as "Workspace.Map.Spawn", or null. Of several, the first.</summary>
    public Instance? Find(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Selector.ByFullName(Top, path).FirstOrDefault() ?? Selector.TryParse(path, out _)?.Match(Top).FirstOrDefault();
    }

    /// <summary>Every instance in the place, each parent before its children.</summary>
    public IReadOnlyList<Instance> GetDescendants() => Top.Descendants();

    /// <summary>Creates a grey block of 4 by 1.2 by 2 studs at the origin.</summary>
    /// <param name="parent">Where it goes; null leaves it out of the place until it is given a parent.</param>
    public BasePart CreatePart(Instance? parent = null) => (BasePart)Create("Part", parent);

    /// <summary>Creates an empty model.</summary>
    /// <param name="parent">Where it goes; null leaves it out of the place until it is given a parent.</param>
    public Model CreateModel(Instance? parent = null) => (Model)Create("Model", parent);

    /// <summary>Creates an empty folder.</summary>
    /// <param name="parent">Where it goes; null leaves it out of the place until it is given a parent.</param>
    public Instance CreateFolder(Instance? parent = null) => Create("Folder", parent);

    /// <summary>Creates a highlight, which makes its parent stand out.</summary>
    /// <param name="parent">Where it goes; null leaves it out of the place until it is given a parent.</param>
    public Instance CreateHighlight(Instance? parent = null) => Create("Highlight", parent);

    /// <summary>Makes an instance of this place its last root.</summary>
    public void AddRoot(Instance instance)
    {
        ArgumentNullException.ThrowIfNull(instance);
        instance.MoveTo(Top);
    }

    /// <summary>Clones several instances at once, so that a reference from one to another, such as a weld's, leads to its copy.</summary>
    public IReadOnlyList<Instance> Clone(IEnumerable<Instance> instances)
    {
        ArgumentNullException.ThrowIfNull(instances);
        lock (Gate)
        {
            return Cloner.Clone([.. instances]);
        }
    }

    /// <summary>Saves to this path, through its journal, in the encoding that the file came in.</summary>
    /// <exception cref="IOException">Nothing was saved: the path asks for the other encoding, something would be lost, or the file has changed on disk.</exception>
    public void Save(string path) => SaveCopy(path, nameof(Save));

    /// <inheritdoc/>
    public override void SaveChanges(string name)
    {
        lock (Gate)
        {
            if (HasChanges)
            {
                var bytes = ToBytes();
                new FileJournal(_path).Save(name, new FileWrite(_path, bytes, _onDisk));
                _onDisk = bytes;
                Changes.MarkSaved();
            }
        }
    }

    /// <inheritdoc/>
    public override void SaveCopy(string path, string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (Path.GetFullPath(path) == _path)
        {
            SaveChanges(name);
            return;
        }

        // An old .rbxl may hold XML, and its copy may too.
        if (NamesBinary(path) is { } asksForBinary && asksForBinary != _file.IsBinary && asksForBinary != NamesBinary(_path))
        {
            throw new IOException(
                $"{Path.GetFileName(_path)} is {(_file.IsBinary ? "binary" : "XML")}, and cannot be saved as {(asksForBinary ? "binary" : "XML")}: converting could lose what only Studio knows. "
                + $"Name the copy {(_file.IsBinary ? ".rbxl or .rbxm" : ".rbxlx or .rbxmx")}. Nothing was saved.");
        }

        new FileJournal(path).Save(name, new FileWrite(path, ToBytes(), Expected: null));
    }

    internal byte[] ToBytes()
    {
        lock (Gate)
        {
            return Changes.HasEverMoved && Top.Measure().Depth is > PlaceFile.DeepestNesting and var depth
                ? throw new IOException($"Instances nest {depth} deep, and the limit is {PlaceFile.DeepestNesting}. Nothing was saved.")
                : _file.Write(this);
        }
    }

    /// <summary>Tags are strings in older files and shared strings in newer ones, so a first tag follows the file's habit.</summary>
    internal PropertyType? TypeForNew(Property? usual) =>
        usual is { Name: StoredNames.Tags } && TypeInUse(usual.Name) == PropertyType.SharedString ? PropertyType.SharedString : usual?.Type;

    private static bool? NamesBinary(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".RBXL" or ".RBXM" => true,
        ".RBXLX" or ".RBXMX" => false,
        _ => null,
    };

    private PropertyType? TypeInUse(string name)
    {
        lock (Gate)
        {
            return _typesInUse.TryGetValue(name, out var type) ? type : _typesInUse[name] = _file.TypeInUse(name);
        }
    }

    private Instance Create(string className, Instance? parent)
    {
        var instance = Instance.FactoryFor(className)(new(this, className, null, 0, IsLoaded: false));
        if (TypeInUse(StoredNames.UniqueId) == PropertyType.UniqueId)
        {
            instance.StartWith(new Property(StoredNames.UniqueId, PropertyType.UniqueId, UniqueId.Next()));
        }

        instance.MoveTo(parent);
        return instance;
    }
}
