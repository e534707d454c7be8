namespace CommandRunner.Panel;

/// <summary>A command in the sidebar.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Description">What it does.</param>
/// <param name="Tags">Those that it declares.</param>
/// <param name="AddedTags">Those that the user gave it.</param>
internal sealed record CommandView(string Name, string Description, IReadOnlyList<string> Tags, IReadOnlyList<string> AddedTags)
{
    public IEnumerable<string> AllTags => Tags.Concat(AddedTags);
}

internal sealed record FormView(string Name, bool CanExecute, IReadOnlyList<ArgumentView> Arguments);

/// <summary>What a control needs of an argument's schema and value, with none of the command's own types in it.</summary>
internal sealed record ArgumentView(string Command, string Name, ArgumentKind Kind, string Description)
{
    /// <summary>The value as the user would type it, a captured object's name, or a button's text. Null if there is no value.</summary>
    public string? Text { get; init; }

    /// <summary>Why the last value that was typed was refused.</summary>
    public string? Problem { get; init; }

    public string? Placeholder { get; init; }

    public bool IsInput { get; init; }

    public bool IsNullable { get; init; }

    public bool IsRequired { get; init; }

    public bool ClearsOnFocus { get; init; }

    public double? Min { get; init; }

    public double? Max { get; init; }

    public double? Step { get; init; }

    public IReadOnlyList<string> Options { get; init; } = [];

    /// <summary>The options that are set, where they can be combined; else null.</summary>
    public IReadOnlyList<string>? Flags { get; init; }

    public bool AllowsCustom { get; init; }

    public string? PickedName { get; init; }

    public Color3? Color { get; init; }

    public IReadOnlyList<OutputLine> Lines { get; init; } = [];
}
