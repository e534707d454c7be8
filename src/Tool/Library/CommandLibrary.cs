using System.Collections.Concurrent;
using CommandRunner.Files;
using CommandRunner.Text;

namespace CommandRunner.Tool;

/// <summary>The user's saved commands, a file each in the state folder, over the bundled ones.</summary>
internal sealed class CommandLibrary(Workshop workshop)
{
    private readonly ConcurrentDictionary<string, bool> _warnedOf = [];

    public string Folder { get; } = Path.Join(workshop.Home, "library");

    /// <summary>In name order. A file that cannot be read is warned of and left alone.</summary>
    public IReadOnlyList<LibraryEntry> List() =>
        [.. Saved().Select(saved => saved.Entry).Concat(BundledCommands.Entries).DistinctBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase).OrderBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)];

    public LibraryEntry Get(string word)
    {
        // If the user's own is unreadable, a bundled one must not silently stand in for it.
        if (UsualPathOf(word) is { } path && Read(path) is var exact && Words.Match(exact.Name, word))
        {
            return exact;
        }

        var entries = List();
        return entries.FirstOrDefault(entry => Words.Match(entry.Name, word))
            ?? throw new UsageException($"The library has no command named '{word}'.{CommandNames.Hint(word, entries.Select(entry => KebabCase.Of(entry.Name)), " 'library list' shows them all.")}");
    }

    /// <summary>A command of the folder as it would be saved.</summary>
    public LibraryEntry Pack(string word, CancellationToken token)
    {
        var (name, files, build) = Packing.Pack(workshop.Builder, workshop.Folder.Read(), word, token);
        var loaded = new LoadedBuild(build, isCollectible: true);
        try
        {
            var schema = loaded.Catalog.Find(name)!.Schema;
            return new(name, schema.Description, [.. schema.Tags], files);
        }
        finally
        {
            loaded.Release();
        }
    }

    /// <exception cref="OverwriteException">The name is taken.</exception>
    public void RequireFree(string name)
    {
        if (PathsOf(name).Length > 0 || BundledCommands.Entries.Any(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            throw new OverwriteException($"The library already has a command named {name}.");
        }
    }

    /// <summary>Returns the folder in the trash that has the entry that was replaced, if there was one.</summary>
    public string? Save(LibraryEntry entry, bool overwrite)
    {
        using var turn = Lock();
        if (!overwrite)
        {
            RequireFree(entry.Name);
        }

        var (old, path) = (PathsOf(entry.Name), PathOf(entry.Name));
        var kept = old.Length > 0 ? Keep(old) : null;
        AtomicFile.Write(path, LibraryFile.Encode(entry));
        Array.ForEach([.. old.Where(other => other != path)], File.Delete);
        return kept;
    }

    /// <summary>The name of the saved command that a word means, even if its file cannot be read.</summary>
    public string GetRemovable(string word) =>
        Saved().Select(saved => saved.Entry.Name).Where(name => Words.Match(name, word)).Concat(Spellings(word)).FirstOrDefault(name => PathsOf(name).Length > 0)
        ?? throw new UsageException($"{Get(word).Name} is bundled with the tool, so it cannot be removed.");

    /// <summary>Returns the folder in the trash that has it.</summary>
    public string Remove(string name)
    {
        using var turn = Lock();
        var paths = PathsOf(name);
        var kept = Keep(paths);
        Array.ForEach(paths, File.Delete);
        return kept;
    }

    /// <summary>What the folder lacks of a command. A file that it has already, under any name, is not written again.</summary>
    /// <exception cref="OverwriteException">It has other files at those paths.</exception>
    public SourceEdit[] PlanLoad(LibraryEntry entry, bool overwrite, CancellationToken token)
    {
        var sources = workshop.Folder.Read();
        var files = entry.IsBundled ? Packing.Pack(workshop.Builder, BundledCommands.Sources, entry.Name, token).Files : entry.Files;
        SourceEdit[] edits =
        [
            .. files.Where(file => sources.Files.All(present => present.Text != file.Text))
                .Select(file => sources.Find(file.Path) is { } old ? new SourceEdit(old.Path, old.Bytes, file.Bytes) { Discards = true } : new(file.Path, null, file.Bytes)),
        ];
        if (!overwrite && edits.Where(edit => edit.Discards).Select(edit => workshop.Folder.DisplayOf(edit.Path)).ToArray() is [_, ..] taken)
        {
            throw new OverwriteException($"Loading {entry.Name} would overwrite {string.Join(" and ", taken)}, which {(taken.Length == 1 ? "differs" : "differ")} from the library's.");
        }

        var clashes = workshop.Builder.Get(sources.With(edits), token).ErrorsSince(workshop.Builder.Get(sources, token));
        return !overwrite && clashes is [var first, ..] ? throw new OverwriteException($"Loading {entry.Name} would give an error. {first.Format(workshop.Folder)}") : edits;
    }

    private static LibraryEntry Read(string path) => LibraryFile.Decode(File.ReadAllBytes(path), path);

    private static string[] Spellings(string word) => [word, word.Replace("-", "", StringComparison.Ordinal)];

    private IDisposable Lock()
    {
        StateFolder.CreatePrivate(Folder);
        return FileLock.Take(Path.Join(Folder, ".lock"));
    }

    private string Keep(string[] paths) => workshop.Trash.Keep([.. paths.Select(path => (Path.GetFileName(path), File.ReadAllBytes(path)))]);

    private string PathOf(string name) => Path.Join(Folder, StateFolder.NameFor(name, name.ToUpperInvariant()) + ".json");

    private string? UsualPathOf(string word) => Spellings(word).Select(PathOf).FirstOrDefault(File.Exists);

    /// <summary>Its usual file, readable or not, and any that was copied in under another name.</summary>
    private string[] PathsOf(string name) =>
        [.. Saved().Where(saved => saved.Entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Select(saved => saved.Path).Append(PathOf(name)).Distinct().Where(File.Exists)];

    private List<(string Path, LibraryEntry Entry)> Saved()
    {
        List<(string, LibraryEntry)> saved = [];
        foreach (var path in Directory.Exists(Folder) ? Directory.GetFiles(Folder, "*.json").Order(StringComparer.Ordinal).ToArray() : [])
        {
            try
            {
                saved.Add((path, Read(path)));
            }
            catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
            {
                if (_warnedOf.TryAdd(error.Message, true))
                {
                    workshop.Warn(error.Message);
                }
            }
        }

        return saved;
    }
}
