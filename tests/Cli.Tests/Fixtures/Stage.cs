namespace CommandRunner.Cli.Tests;

public sealed record Actor(string Name, int Height, Color3 Color, int? Health);

/// <summary>A workspace in memory that notes its saves.</summary>
public sealed class Stage : CommandWorkspace
{
    private readonly Actor[] _actors = [new("Ann", 170, Color3.FromRgb(255, 0, 0), 90), new("Abe", 180, Color3.FromRgb(0, 0, 255), null)];

    public List<WorkspaceChange> Changes { get; } = [];

    public List<string> Saves { get; } = [];

    public static void Change(Props props, string what) => ((Stage)props.Workspace).Changes.Add(new(what, "changed") { Diff = "-old\n+new\n" });

    public override IReadOnlyList<object> Select(string selector) => selector.Contains('!')
        ? throw new ArgumentException("No shouting.")
        : [.. _actors.Where(actor => selector == "*" || actor.Name == selector)];

    public override string? GetReference(object item) => item is Actor actor ? $"id:{actor.Name}" : null;

    public override object? Resolve(string reference) => _actors.FirstOrDefault(actor => GetReference(actor) == reference);

    public override string GetName(object item) => ((Actor)item).Name;

    public override bool TryGetProperty(object item, string name, out object? value) =>
        (value = name switch { "Name" => ((Actor)item).Name, "Height" => ((Actor)item).Height, "Color" => ((Actor)item).Color, _ => null }) is not null;

    public override bool TryGetAttribute(object item, string name, out object? value) => (value = ((Actor)item).Health) is not null;

    public override string? GetPicture(IReadOnlyList<object> selection, ViewFocus? focus = null) => $"<svg>{selection.Count} {focus?.Padding}</svg>";

    public override IReadOnlyList<WorkspaceChange> GetChanges() => Changes;

    public override void SaveChanges(string name) => Saves.Add(name);

    public override void SaveCopy(string path, string name) => Saves.Add($"{name} to {path}");
}
