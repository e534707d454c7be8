namespace CommandRunner;

/// <summary>A <see cref="FileInfo"/> or a <see cref="DirectoryInfo"/>. A relative path starts at the current directory.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class PathArgumentAttribute : CommandArgumentAttribute
{
    /// <summary>Whether a path that names no such file or folder is refused.</summary>
    public bool MustExist { get; set; }

    /// <summary>Shown while the field is empty.</summary>
    public string? PlaceholderText { get; set; }
}
