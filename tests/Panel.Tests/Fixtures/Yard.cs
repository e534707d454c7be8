using System.Collections.Concurrent;

namespace CommandRunner.Panel.Tests;

public sealed partial class Crate(string name)
{
    public string Name => name;

    [Undoable] public partial int X { get; set; }

    public Color3 Color { get; init; } = Color3.FromRgb(0, 128, 255);

    public Dictionary<string, object?> Attributes { get; } = [];

    public UndoableList<Crate> Children { get; } = [];

    public override string ToString() => name;
}

/// <summary>A workspace in memory, which also notes what commands saw.</summary>
public sealed class Yard : CommandWorkspace
{
    public const string Markup = "<img src=x onerror=\"document.title='broken'\"><b>bold</b>";

    private string _saved;

    public Yard()
    {
        var heap = new Crate("Heap");
        foreach (var number in Enumerable.Range(1, 5000))
        {
            heap.Children.Add(new($"Box {number}"));
        }

        Roots = [new("Shed") { Children = { new("Ann") { X = 10, Attributes = { ["Health"] = 90 } }, new("Bob"), new("Cy") } }, heap, new(Markup)];
        _saved = Positions;
    }

    public UndoableList<Crate> Roots { get; }

    public ConcurrentQueue<string> Calls { get; } = [];

    /// <summary>Holds up a long run until the test lets it go on.</summary>
    public SemaphoreSlim Gate { get; } = new(0);

    public List<string> Saves { get; } = [];

    public string? SaveFailure { get; set; }

    public string Positions => string.Join(' ', Roots[0].Children.Select(crate => $"{crate.Name}={crate.X}"));

    private IEnumerable<Crate> All => Roots.Concat(Roots.SelectMany(root => root.Children));

    public static void Note(Props props, string call) => (props.Workspace as Yard)?.Calls.Enqueue(call);

    public override IReadOnlyList<object> Select(string selector) => [.. All.Where(crate => selector.EndsWith('*') ? crate.Name.StartsWith(selector[..^1], StringComparison.Ordinal) : crate.Name == selector)];

    public override string? GetReference(object item) => (item as Crate)?.Name;

    public override object? Resolve(string reference) => All.FirstOrDefault(crate => crate.Name == reference);

    public override IReadOnlyList<object> GetChildren(object? parent) => [.. (parent as Crate)?.Children ?? Roots];

    public override string GetPath(object item) => Roots.FirstOrDefault(root => root.Children.Contains(item)) is { } parent ? $"{parent}/{item}" : $"{item}";

    public override string GetPicture(IReadOnlyList<object> selection, ViewFocus? focus = null) =>
        $"""<svg xmlns="http://www.w3.org/2000/svg" width="{100 + selection.Count}" height="{100 + (focus?.Objects.Count ?? 0)}"><script>document.documentElement.id = 'ran'</script></svg>""";

    public override IReadOnlyList<WorkspaceChange> GetChanges() => Positions == _saved ? [] : [new("Shed", Markup) { Diff = $"-{_saved}\n+{Positions}\n" }];

    public override void SaveChanges(string name)
    {
        _saved = SaveFailure is null ? Positions : throw new IOException(SaveFailure);
        Saves.Add(name);
    }

    public override void SaveCopy(string path, string name) => Saves.Add($"{Positions} to {Path.GetFileName(path)}");
}
